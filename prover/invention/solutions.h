// Invents the set or function that a formula asks for, by solving its demands: the least and the
// greatest set that meets them, or a function that chooses a fitting value for each argument.
//
// The sets are after Brown, "Solving for Set Variables in Higher-Order Theorem Proving" (2002).
#pragma once

#include <span>
#include <vector>

#include "prover/invention/demands.h"

namespace margay {

struct Solution {
  Term value;
  // For a fixed point, the demands that it meets if they are monotone. They still mention the
  // unknown.
  Term lemma = nullptr;
};

// Values for `unknown` that are worth trying. A set that its own demands refer to is a fixed
// point, and is only offered if `fixed_points` is set.
std::vector<Solution> solutions_for(Terms& terms, Term unknown, std::span<const Demand> demands,
                                    bool fixed_points);

// What the lower bounds put into `unknown`, if `set` is what their conditions take it to be. Null
// if there are none.
Term one_step_from(Terms& terms, Term unknown, std::span<const Demand> demands, Term set);

// Whether a demand has the set on both sides of an implication, as an induction step has.
bool asks_for_induction(Term unknown, std::span<const Demand> demands);

}  // namespace margay

// Bounded monomorphisation, in the manner of Sledgehammer: a polymorphic formula is instantiated
// where its symbols match instances that are already in use, in rounds that start from the goal.
#pragma once

#include <cstddef>
#include <set>
#include <span>
#include <vector>

#include "prover/monomorphise/instance_finder.h"

namespace margay {

// Bounds on the instances of polymorphic formulas.
struct InstanceLimits {
  size_t rounds = 3;  // Each follows the symbols that the one before brought in.
  size_t total = 400;
  size_t per_formula = 3;  // In a round; more if there are too few formulas to reach the total.
  size_t chained = 2;      // Of one formula, along the chains that are followed after the rounds.
  bool prefers_early = false;  // The formulas come ranked, the likeliest first.
};

// Instances of the polymorphic ones among `formulas`, with the class rules that they need. Those
// may be monomorphic. The order is that of the problem.
std::vector<TypeInstance> choose_instances(Signature& signature, TypeClasses& classes,
                                           std::span<const Formula* const> formulas,
                                           const InstanceLimits& limits);

}  // namespace margay

// A few rounds of instantiation reach only so far from the goal, and more of them would drown the
// search. But where few formulas mention a symbol, an instance of it says just which instances of
// them are wanted. So rare symbols are followed to any distance, the rarest first.
//
// It follows no paper.
#pragma once

#include <cstddef>
#include <set>

#include "prover/monomorphise/type_classes.h"
#include "prover/monomorphise/type_instance.h"

namespace margay {

struct ChainLimits {
  size_t per_formula = 0;
  size_t branching = 0;  // New instances from the symbols that more than two formulas mention.
};

// Adds to `chosen`, in time about linear in the problem.
void follow_instance_chains(Types& types, TypeClasses& classes,
                            std::span<const Formula* const> formulas, ChainLimits limits,
                            std::set<TypeInstance>& chosen);

}  // namespace margay

// Monomorphisation. The search has no type variables, so a polymorphic formula enters it as a
// bounded number of instances, at the types that the goal leads to.
//
// It follows no paper.
#pragma once

#include <cstddef>
#include <vector>

#include "kernel/input_formula.h"
#include "kernel/term.h"

namespace margay {

// Bounds on the instances of polymorphic formulas.
struct InstanceLimits {
  size_t rounds = 3;  // Each follows the symbols that the one before brought in.
  size_t total = 400;
  size_t per_formula = 3;  // In a round; more if there are too few formulas to reach the total.
  size_t chained = 2;      // Of one formula, along the chains that are followed after the rounds.
};

// Each monomorphic formula and the chosen instances of each polymorphic one, in the problem's
// order, and last the conjunction of all conjectures.
std::vector<InputFormula> input_formulas(Terms& terms, const InstanceLimits& limits = {});

}  // namespace margay

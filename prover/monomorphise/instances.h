// Monomorphisation. The search has no type variables, so a polymorphic formula enters it as a
// bounded number of instances, at the types that the goal leads to.
//
// It follows no paper.
#pragma once

#include <vector>

#include "kernel/input_formula.h"
#include "kernel/term.h"
#include "prover/monomorphise/monomorphiser.h"

namespace margay {

bool is_polymorphic(const Problem& problem);
std::vector<const Formula*> formulas_of(const Problem& problem);

InputFormula input_formula(Terms& terms, const TypeInstance& instance);

// Each monomorphic formula and the chosen instances of each polymorphic one, in the problem's
// order, and last the conjunction of all conjectures.
std::vector<InputFormula> input_formulas(Terms& terms, const InstanceLimits& limits = {});

}  // namespace margay

// Evaluation says nothing of a variable. A strategy may add laws that do, from the table in
// trusted/axioms/arithmetic.laws.
//
// It follows no paper.
#pragma once

#include <vector>

#include "calculus/arithmetic.h"
#include "prover/strategy/strategy.h"

namespace margay {

// For each type of numbers in the problem.
std::vector<InputFormula> arithmetic_laws(Terms& terms, Arithmetic& arithmetic, Laws wanted);

}  // namespace margay

// Looks for a counterexample with the ground solver. Its model gives each open function some
// entries, and a filling makes a whole function of those. Where that fails a universal formula, the
// values at which it fails become an instance.
//
// After Ge and de Moura, "Complete Instantiation for Quantified Formulas in Satisfiability Modulo
// Theories" (2009).
#pragma once

#include "prover/counterexample/judge.h"

namespace margay::counterexample {

// Goes on until the judge is content, or nothing is left, or there have been `most_rounds`, unless
// that is 0.
void search_by_ground_models(definitions::Specification& specification,
                             std::span<const InputFormula> input, Judge& judge,
                             uint64_t most_rounds, Statistics& statistics);

}  // namespace margay::counterexample

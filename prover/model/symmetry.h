// Symmetry breaking, after Paradox (Claessen and Sörensson). Renaming the elements of a model gives
// another, so the solver would refute each wrong guess n! times. Instead elements are numbered in
// the order in which a fixed list of terms first takes them as values.
#pragma once

#include "prover/model/grounder.h"
#include "prover/model/placement.h"
#include "prover/model/sort_inference.h"
#include "prover/model/vocabulary.h"

namespace margay::finder {

// Call it before grounding. It also gives the placed constants their elements, of which each
// sort must have enough.
void break_symmetry(const Vocabulary& vocabulary, const InferredSorts& sorts,
                    const Placement& placement, Grounder& grounder);

}  // namespace margay::finder

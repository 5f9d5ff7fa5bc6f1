// A proof assistant may send a subgoal's hypotheses as axioms like any other. They are told by
// their parameters: symbols that few premises mention, and many of those without any variable.
//
// It follows no paper.
#pragma once

#include <span>
#include <vector>

#include "prover/relevance/premise_index.h"

namespace margay {

// The places of the premises that parameters link to the goal, the nearest first.
std::vector<uint32_t> local_facts_among(std::span<const IndexedFormula> premises,
                                        const IndexedFormula& goal);

}  // namespace margay

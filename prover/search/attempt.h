// One strategy's attempt on a problem: preprocessing, then saturation.
#pragma once

#include <span>

#include "kernel/clause.h"
#include "prover/search/statistics.h"
#include "prover/search/strategy.h"

namespace margay {

// Returns the empty clause, or null if the strategy runs out of clauses or of its own budget.
// Deterministic: it reads no clock, and whoever wants a time limit stops the process.
const Clause* attempt(std::span<const InputFormula> input, const Strategy& strategy,
                      Clauses& clauses, Statistics& statistics);

}  // namespace margay

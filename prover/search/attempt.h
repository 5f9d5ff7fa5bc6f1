// One strategy's attempt on a problem: preprocessing, then saturation.
#pragma once

#include <functional>
#include <span>

#include "kernel/clause.h"
#include "prover/search/statistics.h"
#include "prover/search/strategy.h"

namespace margay {

// Returns the empty clause, or null if the strategy runs out of clauses or of its own budget.
// Deterministic: it reads no clock, and whoever wants a time limit stops the process.
//
// `on_end` gets the same result before the search is torn down, which can take long; a worker
// reports from there and never returns.
const Clause* attempt(std::span<const InputFormula> input, const Strategy& strategy,
                      Clauses& clauses, Statistics& statistics,
                      const std::function<void(const Clause*)>& on_end = {});

}  // namespace margay

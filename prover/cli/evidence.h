// From a refutation to the report of it. Here a proof is checked, before anyone hears of it.
#pragma once

#include "kernel/clause.h"
#include "prover/cli/options.h"
#include "prover/cli/report.h"

namespace margay {

// Holds the texts that `options` ask for. Throws std::logic_error if the proof does not hold.
Report report_of_proof(const Options& options, Problem& problem, const Clauses& clauses,
                       const Clause* refutation);

}  // namespace margay

// From an answer to the report of it. Here the answer is checked, before anyone hears of it.
#pragma once

#include "prover/cli/options.h"
#include "prover/cli/report.h"
#include "prover/engine/engine.h"

namespace margay {

// Holds the texts that `options` ask for. Throws std::logic_error if the answer does not hold.
Report report_of_answer(const Options& options, Problem& problem, const Answer& answer);

}  // namespace margay

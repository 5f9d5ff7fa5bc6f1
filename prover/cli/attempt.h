// One job on one problem, from trying the places for its outputs to writing them.
#pragma once

#include "prover/cli/options.h"
#include "prover/cli/report.h"
#include "prover/cli/supervisor.h"

namespace margay {

// Whatever goes wrong is in the report. Throws only OutputClosed.
Report attempt(const Options& options, Supervisor& supervisor);

}  // namespace margay

// --weakest: one goal, tried in one modal system after another.
#pragma once

#include "prover/cli/options.h"
#include "prover/cli/report.h"
#include "prover/cli/supervisor.h"

namespace margay {

// The report is that of the problem's own logic, with what was found in the other systems. The
// options must hold the problem's texts.
Report attempt_in_all_systems(const Options& options, Supervisor& supervisor);

}  // namespace margay

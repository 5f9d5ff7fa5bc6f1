// A report as the text of standard output: TPTP, with exactly one status line.
#pragma once

#include <string>

#include "prover/cli/options.h"
#include "prover/cli/report.h"

namespace margay {

// What the SZS lines are "for": the problem's name, and after a colon that of its goal.
std::string result_name(const Options& options);

std::string transcript(const Report& report, const Options& options);

}  // namespace margay

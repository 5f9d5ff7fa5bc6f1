// A report as the text of standard output: TPTP, with exactly one status line.
#pragma once

#include <string>
#include <string_view>

#include "prover/cli/options.h"
#include "prover/cli/report.h"
#include "prover/portfolio/board.h"

namespace margay {

// The status line and the report's message.
std::string status_text(const Report& report, const Options& options);

// What follows: proofs, figures, and how to check the certificate.
std::string details_text(const Report& report, const Options& options, const Board& board);

}  // namespace margay

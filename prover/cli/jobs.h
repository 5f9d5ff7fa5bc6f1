// What the supervised process does: solve a problem, or only read it.
#pragma once

#include "prover/cli/options.h"
#include "prover/portfolio/board.h"
#include "prover/portfolio/child.h"

namespace margay {

// Replies with a Report. Tearing a large problem down takes long, so this ends the process instead.
[[noreturn]] void do_job(const Options& options, Board& board, const Reply& reply);

}  // namespace margay

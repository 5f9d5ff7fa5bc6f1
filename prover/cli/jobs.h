// What the supervised process does: prove a problem, only read it, or check a certificate.
#pragma once

#include "prover/cli/options.h"
#include "prover/portfolio/board.h"
#include "prover/portfolio/child.h"

namespace margay {

// Replies with an encoded Report. `start` is when the time limit began to run.
[[noreturn]] void do_job(const Options& options, double start, Board& board, const Reply& reply);

}  // namespace margay

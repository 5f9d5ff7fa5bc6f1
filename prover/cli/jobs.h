// What a run does: prove a problem, only read it, or check a certificate.
#pragma once

#include "prover/cli/options.h"
#include "prover/cli/report.h"
#include "prover/cli/run.h"
#include "prover/portfolio/board.h"
#include "prover/portfolio/child.h"

namespace margay {

Report do_check(const Options& options);

// Proves or parses, in the supervised process. Replies with an encoded Report. `start` is when the
// time limit began to run.
[[noreturn]] void do_job(const Options& options, EngineMaker engines, double start, Board& board,
                         const Reply& reply);

}  // namespace margay

// A problem with dependent types has a status only if it is well typed, and that takes proofs.
#pragma once

#include <optional>

#include "prover/solve/request.h"
#include "prover/solve/result.h"

namespace margay {

// Proves each obligation from the premises other than its owner. Returns the problem's result if
// one is refuted or stays open.
std::optional<Result> failure_of_obligations(const Problem& problem, const Request& request);

}  // namespace margay

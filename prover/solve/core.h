// Looks for a proof from fewer premises.
#pragma once

#include <absl/functional/function_ref.h>

#include "prover/solve/searches.h"

namespace margay {

// Tries to do without each premise of `proof` in turn. Shows each smaller proof to `found`, and
// returns the last.
Result minimized(Result proof, Searches& searches, absl::FunctionRef<void(const Result&)> found);

}  // namespace margay

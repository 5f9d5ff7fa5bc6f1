// Looks for a proof from fewer premises, and for countermodels that show which are needed.
#pragma once

#include <absl/functional/function_ref.h>

#include "prover/solve/searches.h"

namespace margay {

// Is shown each improvement.
using Improved = absl::FunctionRef<void(const Result&)>;

// Tries to do without each premise of `proof` in turn, and returns the last proof found.
Result minimized(Result proof, Searches& searches, Improved improved);

// Looks for a countermodel without each premise of the core in turn.
Result with_needs(Result proof, Searches& searches, Improved improved);

}  // namespace margay

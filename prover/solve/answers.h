// Answers to a question, once it is known to have one.
#pragma once

#include <absl/functional/function_ref.h>

#include "prover/solve/searches.h"

namespace margay {

bool wants_witnesses(const Problem& problem, const Request& request);

// `proof` is that of the question. `improved` is shown the answers so far while more are sought.
Witnesses witnesses_from(const Result& proof, Searches& searches,
                         absl::FunctionRef<void(Witnesses)> improved);

}  // namespace margay

// Answers to a question, once it is known to have one.
#pragma once

#include <span>

#include "prover/solve/searches.h"

namespace margay {

bool wants_witnesses(const Problem& problem, const Request& request);

// `core` are the premises from which the question has been proved.
Witnesses witnesses_from(std::span<const Formula* const> core, Searches& searches);

}  // namespace margay

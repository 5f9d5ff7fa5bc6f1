// The program, from its arguments to its exit code.
#pragma once

#include <span>
#include <string>

#include "prover/search/attempt.h"

namespace margay {

// What a worker runs. A test can put a faulty one in its place.
using Search = decltype(&attempt);

// Takes over the signals and the children of the process, so only main() should call it.
int run_margay(std::span<const std::string> arguments, Search search = attempt);

}  // namespace margay

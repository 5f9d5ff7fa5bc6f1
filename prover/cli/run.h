// The program, from its arguments to its exit code.
#pragma once

#include <span>
#include <string>

#include "prover/solve/engines.h"

namespace margay {

// Takes over the signals and the children of the process, so only main() should call it. A test
// can put a faulty engine in the place of the real ones.
int run_margay(std::span<const std::string> arguments, EngineMaker engines = make_engine);

}  // namespace margay

// The program, from its arguments to its exit code.
#pragma once

#include <span>
#include <string>

namespace margay {

// Takes over the signals and the children of the process, so only main() should call it.
int run_margay(std::span<const std::string> arguments);

}  // namespace margay

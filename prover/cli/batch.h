// Several problems in one command. Each gets a process of its own, which supervises it as if it
// were the only one, so whatever befalls a problem costs no other.
#pragma once

#include "prover/cli/printout.h"

namespace margay {

// Prints the results in the order of the problems.
void run_batch(const Options& options, Supervisor& supervisor, Outlet& outlet);

}  // namespace margay

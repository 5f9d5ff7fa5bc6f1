// All that is asked of one problem: one result, or with --each one for each goal.
#pragma once

#include <absl/functional/function_ref.h>

#include <optional>
#include <string>

#include "prover/cli/printout.h"

namespace margay {

// In a batch, the problem's outputs go to `subfolder`.
void run_problem(const Options& options, const std::optional<std::string>& subfolder,
                 Supervisor& supervisor, absl::FunctionRef<void(const Printout&)> emit);

}  // namespace margay

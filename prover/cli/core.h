// The premises that a proof uses: --core and --minimize.
#pragma once

#include <absl/functional/function_ref.h>

#include <cstdint>
#include <string>
#include <vector>

#include "kernel/clause.h"
#include "prover/cli/further_search.h"
#include "prover/cli/report.h"

namespace margay {

// Their places among the problem's formulas, in order.
std::vector<uint32_t> premises_of(const Problem& problem, const ClauseList& steps);

// Tries to do without each premise in turn. Shows each smaller proof to `found`, and returns the
// report of the last.
Report minimized(Report report, const FurtherSearch& search,
                 absl::FunctionRef<void(const Report&)> found);

// "Core: [name, …]"
std::string core_line(const Problem& problem, const Report& report);

}  // namespace margay

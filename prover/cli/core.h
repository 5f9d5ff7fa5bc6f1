// The premises that a proof uses: --core and --minimize.
#pragma once

#include <cstdint>
#include <string>
#include <vector>

#include "kernel/clause.h"
#include "prover/cli/further_search.h"
#include "prover/cli/report.h"

namespace margay {

// Their places among the problem's formulas, in order.
std::vector<uint32_t> premises_of(const Problem& problem, const ClauseList& steps);

// Tries to do without each premise in turn. Returns the report of the last proof found.
Report minimized(Report report, const FurtherSearch& search);

// "Core: [name, …]"
std::string core_line(const Problem& problem, const Report& report);

}  // namespace margay

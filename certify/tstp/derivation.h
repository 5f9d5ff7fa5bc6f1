// A refutation as a TSTP derivation; see docs/tstp.md.
#pragma once

#include <string>

#include "kernel/clause.h"
#include "trusted/problem/problem.h"

namespace margay {

// Without the SZS lines around it.
std::string write_tstp(const Problem& problem, const Clauses& clauses, const Clause* refutation);

}  // namespace margay

// A refutation for proof assistants: the formulas that it starts from, and one step to $false.
// They want no more, and their parsers read only part of TSTP; see docs/hammers.md.
#pragma once

#include <string>

#include "kernel/clause.h"
#include "trusted/problem/problem.h"

namespace margay {

// Without the SZS lines around it.
std::string write_outline(const Problem& problem, Terms& terms, const Clause* refutation);

}  // namespace margay

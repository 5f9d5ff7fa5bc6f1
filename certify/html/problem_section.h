// The problem as a table of its formulas. Those that a proof does not use are folded away.
#pragma once

#include <string>

#include "kernel/clause.h"

namespace margay::html {

// Without a refutation, every formula counts as used.
std::string problem_markup(Terms& terms, const Clause* refutation);

}  // namespace margay::html

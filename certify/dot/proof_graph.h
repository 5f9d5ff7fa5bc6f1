// A refutation as a graph for Graphviz.
#pragma once

#include <string>

#include "kernel/clause.h"

namespace margay {

std::string write_dot(const Clauses& clauses, const Clause* refutation);

}  // namespace margay

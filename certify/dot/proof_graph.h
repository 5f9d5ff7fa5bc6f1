// A refutation as a graph for Graphviz.
#pragma once

#include <string>

#include "kernel/clause.h"
#include "kernel/problem.h"

namespace margay {

std::string write_dot(Problem& problem, const Clauses& clauses, const Clause* refutation);

}  // namespace margay

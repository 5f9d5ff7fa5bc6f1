// All of a problem as the text of a problem.lp.
#pragma once

#include <string>

#include "trusted/problem/problem.h"

namespace margay {

// It ends in what the statement notes of each name, as comments of the form `// kind: name`.
std::string write_whole_problem_module(const Problem& problem);

// What the checker says against `module` as the problem.lp of `problem`, or "".
std::string difference_from_statement(const std::string& module, const Problem& problem);

}  // namespace margay

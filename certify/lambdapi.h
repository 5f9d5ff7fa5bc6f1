// A refutation as Lambdapi text.
#pragma once

#include <string>

#include "kernel/clause.h"
#include "kernel/problem.h"

namespace margay {

// The two modules that differ from one certificate to the next.
struct LambdapiModules {
  std::string problem;
  std::string proof;
};

// Throws std::logic_error if a step cannot be certified.
LambdapiModules write_lambdapi(Problem& problem, const Clauses& clauses, const Clause* refutation);

}  // namespace margay

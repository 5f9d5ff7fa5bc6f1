// A refutation as Lambdapi text.
#pragma once

#include <string>

#include "certify/elaborate/elaboration.h"
#include "kernel/problem.h"

namespace margay {

// The two modules that differ from one certificate to the next.
struct LambdapiModules {
  std::string problem;
  std::string proof;
};

LambdapiModules write_lambdapi(Problem& problem, const Elaboration& elaboration);

}  // namespace margay

// The one entry point of the prover. A front end needs this, and read_problem.h.
#pragma once

#include "prover/solve/request.h"
#include "prover/solve/result.h"
#include "trusted/problem/problem.h"

namespace margay {

// The searches run in forked processes, and are held to the limits. Preparing them and checking
// what they find happen in this one, and are not. All of it recurses as deep as terms are nested,
// so it needs the stack that checker.h asks for.
Result solve(const Problem& problem, const Request& request);

// The name of the class of problems whose schedule solve() would run.
std::string problem_class(const Problem& problem);

}  // namespace margay

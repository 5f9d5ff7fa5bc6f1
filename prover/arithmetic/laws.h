// Evaluation says nothing of a variable. A strategy may add laws that do, for Para to work with.
// Each is proved, by Arith or by Law.
//
// It follows no paper.
#pragma once

#include "kernel/clause.h"
#include "prover/strategy/strategy.h"

namespace margay {

// For each type of numbers in the problem.
ClauseList clauses_of_laws(Clauses& clauses, Laws wanted);

}  // namespace margay

// A solver learns a clause from whatever happened to propagate first. Deriving each needed clause
// again, last to first and from clauses that are needed anyway, leaves far fewer. After DRAT-trim
// (Wetzler, Heule and Hunt).
#pragma once

#include "kernel/clause.h"

namespace margay {

// The clauses that the Resolve steps at the end of a refutation start from, and those steps.
struct ResolutionProof {
  ClauseList given;
  ClauseList learned;
};
ResolutionProof resolution_proof_of(const Clause* refutation);

// The same empty clause, with as many Resolve steps or fewer.
const Clause* trim_resolution(Clauses& clauses, const Clause* refutation);

}  // namespace margay

// A solver learns a clause from whatever happened to propagate first. Deriving each needed clause
// again, last to first and from clauses that are needed anyway, leaves far fewer.
//
// After Wetzler, Heule and Hunt, "DRAT-trim: Efficient Checking and Trimming Using Expressive
// Clausal Proofs" (2014).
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

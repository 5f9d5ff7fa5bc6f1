// Exhaustive instantiation with a few small ground terms. With splitting, it hands problems that
// are combinatorial rather than deep to the SAT solver, where saturation would drown in them.
//
// It follows no paper.
#pragma once

#include "calculus/context.h"
#include "prover/strategy/strategy.h"

namespace margay {

// The instances of `clauses` over up to `strategy.ground` terms of each base type. A clause that
// has only variables for arguments has little left to say after that, and is removed from
// `clauses`.
ClauseList ground_instances(Context& context, ClauseList& clauses, const Strategy& strategy);

}  // namespace margay

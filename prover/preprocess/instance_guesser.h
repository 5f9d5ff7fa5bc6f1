// Chooses the terms for HeuInst, and the quantifiers to try them on: truth functions for Boolean
// types; abstractions of the goal, which turn an induction axiom into the induction that is needed;
// and the functions and predicates that the goal mentions.
#pragma once

#include "calculus/context.h"
#include "prover/search/strategy.h"

namespace margay {

// Instances of the unit `formulas`.
ClauseList guess_instances(Context& context, const ClauseList& formulas, const Strategy& strategy);

}  // namespace margay

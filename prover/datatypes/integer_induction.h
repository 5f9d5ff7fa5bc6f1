// Induction on an integer of the goal, from a bound that a hypothesis gives it. The instance of the
// law is one more formula for an engine to use.
#pragma once

#include "calculus/context.h"

namespace margay {

// `pieces` are the units that the denied conjecture falls into. A bound may mention the goal's
// other variables, and the claim is for all values of those that it does not.
ClauseList integer_inductions(Context& context, const ClauseList& pieces);

}  // namespace margay

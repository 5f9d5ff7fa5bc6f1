// Names for the ground terms of the goal. Their definitions are small equations, so the search
// rewrites towards the goal and prefers what mentions it.
//
// After Smallbone, "Twee: An Equational Theorem Prover" (2021).
#pragma once

#include "calculus/context.h"

namespace margay {

// The definitions, for the terms of those `input` clauses that come from the goal.
ClauseList name_goal_terms(Context& context, const ClauseList& input);

}  // namespace margay

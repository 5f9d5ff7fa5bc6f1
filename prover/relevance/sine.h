// SInE. A large problem's axioms are mostly beside the point, and the search would drown in their
// conclusions. An axiom is relevant if one of its rarest symbols is, starting from the goal. A
// definition is relevant exactly if its constant is.
//
// After Hoder and Voronkov, "Sine Qua Non for Large Theory Reasoning" (2011).
#pragma once

#include <absl/functional/function_ref.h>

#include "kernel/clause.h"
#include "prover/strategy/strategy.h"

namespace margay {

// What a constant is defined as, or null.
using BodyOf = absl::FunctionRef<Term(Term)>;

// The relevant ones of the unit `formulas`, in their order. All of them if none is from the goal.
// Sets the distance of each.
ClauseList select_axioms(const ClauseList& formulas, BodyOf body_of, const Strategy& strategy);

}  // namespace margay

// Predicate elimination: the clauses with a predicate give way to their resolvents on it, if those
// are no more. A pure predicate has none, and a blocked clause only tautologies.
//
// After Khasidashvili and Korovin, "Predicate Elimination for Preprocessing in First-Order Theorem
// Proving" (2016).
#pragma once

#include <absl/functional/function_ref.h>

#include "calculus/context.h"

namespace margay {

// `refine` simplifies the clauses that it is given, and drops tautologies.
void eliminate_predicates(Context& context, ClauseList& clauses,
                          absl::FunctionRef<ClauseList(ClauseList&)> refine);

}  // namespace margay

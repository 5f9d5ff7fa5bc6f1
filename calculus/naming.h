// Name and Define: a subformula or a λ gives way to an abbreviation, with clauses that define it.
// Naming formulas keeps clausification polynomial. Naming λs (λ-lifting) lets first-order
// inferences reach their bodies.
#pragma once

#include "calculus/context.h"

namespace margay {

// Names the formula of the literal `index`. The definition is given only when it is new.
void name_formula(Context& context, const Clause* clause, uint32_t index, ClauseList& out);

// The same, where that formula is `general` with `values` for its variables: `general` is named.
void name_instance(Context& context, const Clause* clause, uint32_t index, Term general,
                   TermSpan values, ClauseList& out);

// Names the outermost λs among the arguments in `clause`. False if it has none.
bool lift_lambdas(Context& context, const Clause* clause, ClauseList& out);

// The name of a closed term. The first time, appends its definition, with the hints of `clause`.
Term name_term(Context& context, Term term, const Clause* clause, ClauseList& out);

}  // namespace margay

// PBE, NBE, PFE and NFE; and Cases, which lifts a formula out of an argument position.
#pragma once

#include "calculus/context.h"

namespace margay {

// The two formulas of a Boolean equation or of an equivalence.
std::array<Term, 2> equivalence_sides(const Literal& literal);

// PBE or NBE, by the polarity of the literal.
void boolean_extensionality(Context& context, const Clause* clause, uint32_t index,
                            ClauseList& out);

// PFE or NFE, for one argument. Null unless the literal is an equation of functions.
const Clause* functional_extensionality(Context& context, const Clause* clause, uint32_t index);

// An innermost Boolean argument in `literal` that is closed and neither a variable nor a truth
// value.
Term find_boolean_argument(const Literal& literal);

// Cases: C[u] gives C[⊤] ∨ [u]ᶠᶠ and C[⊥] ∨ [u]ᵗᵗ.
void boolean_cases(Context& context, const Clause* clause, Term formula, ClauseList& out);

}  // namespace margay

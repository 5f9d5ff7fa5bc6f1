// HeuInst: instantiates a quantifier with a closed term that is likely to matter. It acts only on a
// universal literal, where an instance follows; at the other polarity it would be unsound.
#pragma once

#include <vector>

#include "calculus/context.h"

namespace margay {

// Puts `value` for the variable `position` in the run of quantifiers of the literal `index`, and
// fresh variables for those before it. Null if that is not a universal variable of that type.
const Clause* instantiate_quantifier(Context& context, const Clause* clause, uint32_t index,
                                     uint32_t position, Term value);

// The same for variables that are free in the clause.
const Clause* instantiate_variable(Context& context, const Clause* clause, Term variable,
                                   Term value);
const Clause* instantiate_variables(Context& context, const Clause* clause, TermSpan variables,
                                    TermSpan values);

// Every element of $o, $o > $o or $o > $o > $o. Empty for other types.
std::vector<Term> finite_domain(Terms& terms, Type type);

}  // namespace margay

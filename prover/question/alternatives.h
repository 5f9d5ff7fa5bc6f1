// An answer, as terms.
#pragma once

#include <vector>

#include "kernel/term.h"

namespace margay {

// Tuples of values for a question's unknowns, of which at least one makes it true. Free variables
// stand for anything.
using Alternatives = std::vector<TermList>;

TermList variables_in(const Alternatives& alternatives);
Alternatives with_values(Terms& terms, Alternatives alternatives, TermSpan leaves, TermSpan values);
// With the variables numbered from 0, and each tuple once.
Alternatives renumbered(Terms& terms, const Alternatives& alternatives);

bool is_instance(Terms& terms, TermSpan special, TermSpan general);

}  // namespace margay

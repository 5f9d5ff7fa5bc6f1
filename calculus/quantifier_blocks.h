// CNFEx on a run of like quantifiers. Opened one by one, each Skolem symbol would be defined by a
// copy of all that follows it, which is quadratic. So a costly block first has its body named, and
// is then halved again and again; each symbol is defined by a few names, and means the same.
#pragma once

#include "calculus/context.h"

namespace margay {

// Removes the first quantifier of the literal `index`, or a whole block if that is cheaper. The
// literal comes last in the conclusion.
const Clause* skolemise(Context& context, const Clause* clause, uint32_t index);

}  // namespace margay

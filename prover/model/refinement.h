// Model-based instantiation. A relation on five elements has 2^25 values, too many to write a
// quantifier out. So the solver proposes a model, a second solver looks for a counterexample to
// each quantifier that the first has claimed, and only those instances are added. The second solver
// works in the same way, which deals with any alternation of quantifiers.
#pragma once

#include <absl/types/span.h>

#include "prover/model/grounder.h"

namespace margay::finder {

// Whether the circuit has a solution in which every claim is true; if so, that is its solution now.
// `fixed` is what the grounder was made with.
bool solve_with_refinement(Grounder& grounder, const Tables* fixed,
                           absl::Span<const Bit> assumptions = {});

}  // namespace margay::finder

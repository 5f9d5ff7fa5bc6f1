// A logic without substitution says "ψ is φ with t for s" by a premise ∀x̄. s = t ⇒ (φ x̄ ⇔ ψ x̄).
// The intended values are φ := λx̄. H s and ψ := λx̄. H t, which make it true by congruence. Once x̄
// is Skolemised, with ψ among its arguments, unification no longer finds them.
//
// It follows no paper.
#pragma once

#include "calculus/context.h"

namespace margay {

// The instance of the unit `formula` at those values, as a clause in which each such premise has
// become p ⇔ p or u = u. Null if it has none.
const Clause* solve_congruence_premises(Context& context, const Clause* formula);

}  // namespace margay

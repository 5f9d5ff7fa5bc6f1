// Bind for a premise that is still a formula. In (∀x̄. F x̄ = t) ⇒ C only F := λx̄. t matters, but
// once x̄ is Skolemised, with F among its arguments, unification no longer finds that.
#pragma once

#include "calculus/context.h"

namespace margay {

// The instance that says as much as `clause`, for a premise ∀x̄. F x̄ = t or ∀x̄. F x̄ ⇔ t, or for
// a literal that is a Boolean variable. Null if it has neither.
const Clause* bind_defined_variable(Context& context, const Clause* clause);

}  // namespace margay

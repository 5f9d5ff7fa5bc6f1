// Bind for a function variable that always gets the same argument. P (F a) ∨ Q (F a) says as much
// as P X ∨ Q X, which can be indexed, ordered and unified without guessing.
//
// After the rule PruneArg of Bentkamp, Blanchette, Tourret, Vukmirović and Waldmann,
// "Superposition with Lambdas" (2021).
#pragma once

#include "calculus/context.h"

namespace margay {

// The instance in which one such variable ignores those arguments. Null if there is none.
const Clause* prune_arguments(Context& context, const Clause* clause);

}  // namespace margay

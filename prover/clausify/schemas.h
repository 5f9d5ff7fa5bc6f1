// A schema such as (∀x. P x ⇒ Q x) ⇒ subset P Q is best used as a proof assistant would: unify the
// conclusion first, and take the premises apart once P and Q are known. Clausified at once, it
// would give flexible literals, with Skolem terms over all its variables.
//
// It follows no paper.
#pragma once

#include <cstdint>
#include <vector>

#include "kernel/clause.h"

namespace margay {

// Whether `literal` would be Skolemised, and has an applied variable.
bool awaits_functions(const Literal& literal);

// The rigid literals that would bind most of the variables that other literals await. Empty if
// none would bind any.
std::vector<uint32_t> keys_of_schema(const Clause& clause);

}  // namespace margay

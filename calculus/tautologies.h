// DD, TD1 and TD2.
#pragma once

#include "calculus/context.h"

namespace margay {

// DD: null if no literal is repeated.
const Clause* drop_duplicate_literals(Context& context, const Clause* clause);

// TD1, for [s ≃ s]ᵗᵗ, [⊤]ᵗᵗ or [⊥]ᶠᶠ, and TD2, for a literal beside its negation.
bool is_tautology(Context& context, const Clause* clause);

}  // namespace margay

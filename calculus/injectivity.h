// INJ: a function that is injective in one argument has a left inverse in it.
#pragma once

#include "calculus/context.h"

namespace margay {

// [f X̄ Y W̄ ≃ f X̄ Z W̄]ᶠᶠ ∨ [Y ≃ Z]ᵗᵗ gives [f⁻¹ X̄ W̄ (f X̄ Y W̄) ≃ Y]ᵗᵗ, where f⁻¹ is the Skolem
// function of ∃Z. f X̄ Z W̄ = V. Null for any other clause.
const Clause* left_inverse(Context& context, const Clause* clause);

}  // namespace margay

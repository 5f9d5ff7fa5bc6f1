// LEQ and AEQ: recognise Leibniz's and Andrews's definitions of equality, and use the primitive
// one.
#pragma once

#include "calculus/context.h"

namespace margay {

// C ∨ [P s]ᶠᶠ ∨ [P t]ᵗᵗ gives C{λX. s = X / P} ∨ [s ≃ t]ᵗᵗ, where P is free in neither s nor t. The
// mirror image, with λX. X ≠ t, is a conclusion too if P occurs in C.
void leibniz_equality(Context& context, const Clause* clause, ClauseList& out);

// C ∨ [P s s]ᶠᶠ gives C{λX Y. X = Y / P}.
void andrews_equality(Context& context, const Clause* clause, ClauseList& out);

}  // namespace margay

// Tactics, as notation for terms. With S for the term that the rest of the script stands for:
//
//   assume x y; S          λ x y, S
//   have h : A { T }; S    (λ h : A, S) T
//   refine f a _; S        f a S
//   refine t               t
//
// So a script has no meaning but that term's, and one that leaves a goal open is no term.
#pragma once

#include "trusted/check/budget.h"
#include "trusted/check/syntax.h"

namespace margay::check {

// Reads `begin … end` from `next`, which points into the tokens of a command and is moved on.
const Expression* parse_script(const Token*& next, ExpressionPool& pool, Budget& budget);

}  // namespace margay::check

// TPTP's arithmetic, computed exactly. Only the search believes this: each result is then proved.
#pragma once

#include <optional>

#include "kernel/term.h"

namespace margay {

// A predicate gives 1 or 0, and an operator with one operand ignores `y`. Nothing for a division by
// zero, and for a result that is too large.
std::optional<Rational> computed_value(Operator op, const Rational& x, const Rational& y);

}  // namespace margay

// Arithmetic that a certificate of format 1 or 2 may assume: ground facts, which are computed
// again, and the laws of trusted/axioms/arithmetic.laws. Later formats prove all that from a fixed
// basis.
//
// A meaning is a sort (ℤ, ℚ or ℝ), then a number such as -1÷2, a name such as sum, or nothing for
// the type itself. The notes give it for the problem's symbols. A numeral or an operator that the
// problem lacks has its meaning for its name, which no symbol of a problem can have.
#pragma once

#include "trusted/check/reference.h"
#include "trusted/check/terms.h"

namespace margay::check {

// Whether `name` is a meaning, and `type` the type that goes with it.
bool is_arithmetic_symbol(std::string_view name, Term type, const Notes& notes, Terms& terms);

// This holds the symbols to their meanings, so each must be the problem's or pass the test above.
bool is_arithmetic_fact(Term formula, const Notes& notes, Terms& terms);

}  // namespace margay::check

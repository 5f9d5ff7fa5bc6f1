// The types, numerals and operators of TPTP's arithmetic, as terms over axioms/numbers.lp.
#pragma once

#include "trusted/check/terms.h"
#include "trusted/problem/numbers.h"

namespace margay {

// ℤ, ℚ or ℝ.
std::string_view name_in_basis(NumberSort sort);

check::Term meaning_in_basis(const ArithmeticMeaning& meaning, check::Terms& terms);

}  // namespace margay

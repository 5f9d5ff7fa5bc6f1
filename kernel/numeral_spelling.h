// The names of the numerals and operators that a search adds.
#pragma once

#include <string>

#include "trusted/problem/numbers.h"

namespace margay {

// As TPTP writes it. A real that has no decimal form is a quotient of two that have.
std::string tptp_spelling(const ArithmeticMeaning& meaning);

}  // namespace margay

// TPTP's numbers as Rocq's own: Z, the canonical rationals Qc, and R.
#pragma once

#include <span>
#include <string>
#include <string_view>

#include "kernel/signature.h"

namespace margay {

std::string rocq_number_type(NumberSort sort);
// Of a numeral or an operator, without parentheses around it.
std::string rocq_arithmetic_symbol(const Signature& signature, Symbol symbol);
// The global names in those, which nothing of the problem may hide.
std::span<const std::string_view> rocq_number_words();

}  // namespace margay

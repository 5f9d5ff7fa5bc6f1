// The meanings of arithmetic symbols, as certify/check/arithmetic.h reads them.
#pragma once

#include <string>

#include "certify/lambdapi/names.h"
#include "kernel/numbers.h"

namespace margay {

// Such as ℤ-3, ℝ1÷2 or ℚsum. It is also the name of a symbol that the problem lacks.
std::string lambdapi_spelling(const ArithmeticMeaning& meaning);

// A comment line for each type of numbers, numeral and operator of the problem.
std::string arithmetic_notes(Problem& problem, const LambdapiNames& names);

}  // namespace margay

// What problem.lp defines a numeral or an operator as, in the words of trusted/axioms/numbers.lp.
#pragma once

#include <string>

#include "kernel/signature.h"

namespace margay {

std::string definition_in_basis(const Signature& signature, Symbol symbol);

}  // namespace margay

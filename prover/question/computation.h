// What a witness comes to, as far as numerals and truth values decide it.
#pragma once

#include "kernel/term.h"

namespace margay {

bool is_conditional(Term term);

// Carries out the outermost operation of `term`, if its operands are values.
Term computed(Terms& terms, Term term);
Term with_arithmetic_evaluated(Terms& terms, Term witness);

}  // namespace margay

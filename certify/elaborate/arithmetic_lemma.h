// What a step of arithmetic needs, about numbers alone: a variable stands for each atom. A back end
// proves it in its own way, and once for all steps of that shape.
#pragma once

#include "calculus/numbers/laws.h"

namespace margay {

// For all values of the variables, the hypotheses give the conclusion of `law`, or else ⊥.
struct ArithmeticLemma {
  TermList variables;  // Numbered from 0.
  LiteralList hypotheses;
  const ArithmeticLaw* law = nullptr;
  Literal conclusion;  // Of the law.
};

}  // namespace margay

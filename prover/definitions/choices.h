// Conditionals and matches are defined by choice, and their equations are proved from that.
#pragma once

#include "prover/definitions/development.h"

namespace margay::definitions {

// Both take a generic symbol.
void define_conditional(Development& development, Term symbol);
void define_match(Development& development, Term symbol);

}  // namespace margay::definitions

// Random well-sorted problems in each dialect. A seed gives the same problem on every platform.
#pragma once

#include <cstdint>

#include "support/reference_syntax.h"

namespace margay::reference {

// Formulas of every form, over names that are easily confused.
Theory random_theory(Dialect dialect, uint32_t seed);

// Small formulas over few symbols, some of which say how large a sort is: often a theorem, and
// often nearly one.
Theory random_puzzle(Dialect dialect, uint32_t seed);

}  // namespace margay::reference

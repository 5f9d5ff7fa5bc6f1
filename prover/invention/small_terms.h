// All terms without λ that can be made of some symbols, up to a number of them.
#pragma once

#include <vector>

#include "prover/invention/material.h"

namespace margay {

// A term costs what its `heads` do, and `symbol_cost` for each. A formula is an atom or an
// equation, and has none within it.
std::vector<Priced> small_terms(Terms& terms, std::vector<Priced> heads, Type type,
                                int symbol_cost);

}  // namespace margay

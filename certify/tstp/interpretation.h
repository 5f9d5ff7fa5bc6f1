// A model in TPTP's format for interpretations. Each sort gets a type of domain elements and a
// bijection from it, and each symbol its values. The text declares all that it uses.
#pragma once

#include <string>

#include "kernel/model.h"
#include "kernel/term.h"

namespace margay {

// In TFF if the problem is first-order and its tables can be listed, and otherwise in THF.
std::string write_interpretation(const Problem& problem, Terms& terms, const Model& model);

}  // namespace margay

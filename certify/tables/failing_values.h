// For which values the conjecture fails, in the problem's notation.
#pragma once

#include <string>
#include <vector>

#include "kernel/model.h"

namespace margay {

// An entry for each variable, such as "X = father(ann)", or "X = person#2" if no term denotes that
// element. For a modal problem the first entry is like "in world#1", and a variable that is bound
// in another world has that after its value. Any other conjecture without variables gets the values
// of its symbols.
std::vector<std::string> failing_values(Signature& signature, const Model& model);

}  // namespace margay

// The instances at which a refutation uses a conjecture that has free variables.
#pragma once

#include <vector>

#include "certify/elaborate/elaboration.h"

namespace margay {

// For each instance, once, the values of the conjecture's `variables`.
std::vector<TermList> goal_instances(const Elaboration& elaboration, TermSpan variables);

}  // namespace margay

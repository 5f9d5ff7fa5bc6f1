// All that a model by definitions may assume is a system of datatypes: each assumed symbol is a
// constructor, and each assumed premise one of their laws. Such a system has a standard model. It
// may also assume that a division by zero gives 0, which TPTP leaves open.
#pragma once

#include "trusted/check/checker.h"

namespace margay {

// A check::AssumptionRule.
void expect_only_datatypes(const check::Theory& theory, check::Terms& terms);

}  // namespace margay

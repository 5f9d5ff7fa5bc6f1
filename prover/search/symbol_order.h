// Chooses the term ordering's precedence and weights from how the input uses its symbols.
#pragma once

#include "calculus/distinct_groups.h"
#include "kernel/ordering.h"
#include "prover/strategy/strategy.h"

namespace margay {

OrderingParameters choose_ordering(const Signature& signature, const DistinctGroups& groups,
                                   const ClauseList& input, const Strategy& strategy);

}  // namespace margay

// From input formulas to the unit clauses that saturation starts from: split at the top, select
// axioms, unfold definitions, add heuristic instances. Each is a rule with a certificate, except
// selection, which only leaves out.
#pragma once

#include <span>

#include "calculus/context.h"
#include "prover/strategy/strategy.h"

namespace margay {

ClauseList preprocess(Context& context, std::span<const InputFormula> input,
                      const Strategy& strategy);

}  // namespace margay

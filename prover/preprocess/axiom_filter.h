// The option `sine`: SInE within a slice, on the formulas that it has split at the top.
// Unlike a ranking of the premises, this sees through definitions and tells conjuncts apart.
#pragma once

#include "kernel/clause.h"
#include "prover/preprocess/definition_table.h"
#include "prover/strategy/strategy.h"

namespace margay {

// The relevant ones of the unit `formulas`, in their order. All of them if none is from the goal.
// Sets the distance of each.
ClauseList filter_axioms(Terms& terms, const ClauseList& formulas,
                         const DefinitionTable& definitions, const Strategy& strategy);

}  // namespace margay

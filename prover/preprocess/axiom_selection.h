// SInE (Hoder and Voronkov): an axiom is relevant if one of its rarest symbols is, starting from
// the goal. A definition is relevant exactly if its constant is.
#pragma once

#include "prover/preprocess/definition_table.h"

namespace margay {

// The relevant ones of the unit `formulas`, in their order. All of them if none is from the goal.
// Sets the distance of each.
ClauseList select_axioms(const ClauseList& formulas, const DefinitionTable& definitions,
                         const Strategy& strategy);

}  // namespace margay

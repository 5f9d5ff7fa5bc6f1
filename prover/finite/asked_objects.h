// Where a goal asks for sets, relations or functions over finite types, finds their tables and
// spells them out as terms.
#pragma once

#include "prover/finite/finite_types.h"

namespace margay::finite {

struct Offer {
  const Clause* instance = nullptr;  // Of the goal, at the objects. Null if none were found.
  ClauseList tables;                 // Their definitions.
};

// Whether `formula` denies that there are objects, of which one has too many values to try them
// all.
bool asks_for_tables(FiniteTypes& types, const Clause& formula);

// `premises` are the clauses of all else.
Offer find_asked_objects(Context& context, const Strategy& strategy, FiniteTypes& types,
                         const Clause* goal, const ClauseList& premises);

}  // namespace margay::finite

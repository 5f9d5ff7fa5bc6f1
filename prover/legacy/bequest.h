// Chooses what a search leaves to others. Its lemmas are the short clauses that it has used most,
// and its useful premises those that it drew on first to get on with the goal.
//
// In the manner of Denzinger and Fuchs, "Cooperation of Heterogeneous Provers" (1999).
#pragma once

#include "kernel/clause.h"
#include "prover/engine/legacy.h"

namespace margay {

// `cases` are the empty clauses under assumptions. This makes no term, so it leaves the search as
// it was.
Legacy legacy_of(const Problem& problem, const ClauseList& active, const ClauseList& cases);

}  // namespace margay

// A clause with variables, and its triggers: the sets of its terms that, matched with ground terms,
// give values to all variables that can get one in that way.
//
// After Detlefs, Nelson and Saxe, "Simplify: A Theorem Prover for Program Checking" (2005).
#pragma once

#include <absl/container/flat_hash_set.h>

#include <vector>

#include "calculus/numbers/algebra.h"
#include "prover/instantiation/clause_supply.h"

namespace margay::instantiation {

struct QuantifiedClause {
  QuantifiedClause(const SuppliedClause& supplied, const Terms& terms, const Strategy& strategy,
                   int age);

  const Clause* clause;
  Term defined;
  std::optional<uint32_t> guard;
  int generation;  // Of the instance that it came from.
  TermList variables;
  std::vector<TermList> triggers;  // If no term can be matched, the one empty set.
  TermList patterns;  // All that can be matched, for when the rest of the variables are guessed.
  std::vector<TermList> instances;  // The values by variable index, of those made so far.
};

// Whether ground terms with the head of `term` are looked up, rather than computed.
bool is_matchable(const Terms& terms, Term term);

}  // namespace margay::instantiation

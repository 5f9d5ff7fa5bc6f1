// What sets and functions are built from: the problem's own subformulas and symbols.
#pragma once

#include <absl/container/flat_hash_set.h>

#include <vector>

#include "kernel/clause.h"

namespace margay {

// The lower its cost, the sooner a term is tried.
struct Priced {
  Term term;
  int cost;
};

class Material {
 public:
  // `derivation` leads from the unit `formulas` to their clauses, and so has the Skolem constants.
  Material(Terms& terms, const ClauseList& formulas, const ClauseList& derivation);

  // Each has free variables in place of those that were bound around it.
  const std::vector<Priced>& subformulas() const { return subformulas_; }
  const std::vector<Priced>& symbols() const { return symbols_; }
  // Free variables from here on occur in neither.
  uint32_t variable_bound() const { return variable_bound_; }

 private:
  void collect(Term term, int cost);

  Terms& terms_;
  std::vector<Priced> subformulas_;
  std::vector<Priced> symbols_;
  absl::flat_hash_set<Term> seen_;
  uint32_t variable_bound_ = 0;
};

}  // namespace margay

// The clauses that have been given, with the index of their subterms that backward simplification
// searches.
#pragma once

#include <cstdint>
#include <deque>
#include "calculus/parent.h"
#include "kernel/fingerprint_index.h"
#include "prover/technique/clause_features.h"

namespace margay {

// The indexes point here, and forget the clause once it is not `in_use`.
struct ActiveClause : Parent {
  ActiveClause(Terms& terms, const Clause* given)
      : Parent(terms, given), features(ClauseFeatures::of_instance(*given)) {}

  ClauseFeatures features;
  uint64_t last_query = 0;  // So that one query looks at it once.
};

class ActiveSet {
 public:
  struct Container {
    ActiveClause* active;

    bool alive() const { return active->in_use; }
  };

  ActiveClause& add(Terms& terms, const Clause* clause) { return all_.emplace_back(terms, clause); }
  // Comes after backward simplification, so that a clause does not find itself.
  void index(ActiveClause& given);

  // Calls `visit(term, containers)` for each subterm that may be an instance of `pattern`.
  template <typename Visit>
  void for_each_instance(Term pattern, const Visit& visit) {
    subterms_.for_each_instance(pattern, visit);
  }

  size_t ever_given() const { return all_.size(); }
  ClauseList in_use() const;

 private:
  std::deque<ActiveClause> all_;
  FingerprintIndex<Container> subterms_;
};

}  // namespace margay

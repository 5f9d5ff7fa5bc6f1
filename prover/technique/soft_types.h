// Where one predicate guards most variables of a problem, it is a typing relation. Inferring on it
// would enumerate well-typed terms, so its literals are treated as constraints: they wait until the
// rest of their clause is solved, and Guards removes those that become ground.
//
// It follows no paper.
#pragma once

#include "kernel/clause.h"
#include "kernel/ordering.h"
#include "prover/technique/selection.h"

namespace margay {

class SoftTypes {
 public:
  SoftTypes() = default;
  SoftTypes(const ClauseList& input, size_t clauses_per_guard);

  bool is_typing(const Literal& literal) const {
    return !literal.is_equation() && literal.left->is_constant_headed() &&
           literal.left->head() == predicate_;
  }
  Eligible eligible_in(const Clause& clause, const Ordering& ordering,
                       const Strategy& strategy) const;

 private:
  Term predicate_ = nullptr;  // Null if no predicate qualifies.
};

}  // namespace margay

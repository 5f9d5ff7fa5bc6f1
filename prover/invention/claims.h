// The predicates that an induction may be about: what the goal claims, as a property of some of the
// things that it speaks of, and also generalised over the others.
//
// It follows no paper.
#pragma once

#include <absl/container/flat_hash_map.h>

#include <vector>

#include "kernel/clause.h"

namespace margay {

class Claims {
 public:
  // From those of the unit `formulas` that come from the goal.
  Claims(Terms& terms, const ClauseList& formulas);

  // The likeliest first.
  const std::vector<Term>& of_type(Type predicate);

 private:
  // A formula to prove, and the closed terms or free variables that it can be seen as being about.
  struct Statement {
    Term formula;
    TermList subjects;
  };

  void add(Term formula);
  void add_universal_parts(const Literal& literal);
  void add_properties(const Statement& statement, std::span<const Type> parameters,
                      TermList& chosen, std::vector<Term>& out);

  Terms& terms_;
  std::vector<Statement> statements_;
  absl::flat_hash_map<Type, std::vector<Term>> by_type_;
};

}  // namespace margay

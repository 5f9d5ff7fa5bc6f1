// Arithmetic as a theory of the loop. Each value or normal form is a proved unit, which RW or NSR
// then uses like any other.
#pragma once

#include <absl/container/flat_hash_map.h>

#include "calculus/numbers/algebra.h"
#include "calculus/theory.h"

namespace margay {

class Arithmetic final : public Theory {
 public:
  // If it `normalises`, sums and products are put in normal form even where they have no value.
  Arithmetic(Clauses& clauses, bool normalises)
      : clauses_(clauses), algebra_(clauses.terms()), normalises_(normalises) {}

  const Clause* evaluate(Term term) override;
  bool differ(Term left, Term right) const override {
    return left->is_numeral() && right->is_numeral() &&
           left->symbol()->value != right->symbol()->value;
  }
  void forget_units() override {
    units_.clear();
    algebra_.forget();
  }

 private:
  const Clause* new_unit(Term term);
  const Clause* computed(Term term);
  const Clause* by_arithmetic(const Literal& literal) {
    return clauses_.derive({&literal, 1}, {Rule::kArith});
  }

  Clauses& clauses_;
  Algebra algebra_;
  const bool normalises_;
  absl::flat_hash_map<Term, const Clause*> units_;
};

}  // namespace margay

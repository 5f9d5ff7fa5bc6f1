// Moves quantifiers over elements inwards. ∀x y z. p x ∨ q y ∨ r z has n³ instances, where
// (∀x. p x) ∨ (∀y. q y) ∨ (∀z. r z) has 3n. It does for formulas what splitting clauses does in
// Paradox. Quantifiers over functions stay together, so that one counterexample serves them all.
#pragma once

#include <absl/container/flat_hash_map.h>

#include "kernel/term.h"
#include "prover/model/loose_indices.h"

namespace margay::finder {

class Miniscoper {
 public:
  explicit Miniscoper(Terms& terms) : terms_(terms) {}

  // An equivalent term.
  Term narrow(Term term);

 private:
  Term narrow_long_block(Term term);
  Term for_all(TermSpan variables, Term body, bool sign);
  Term for_all(Type type, Term body, bool sign);
  void collect_disjuncts(Term formula, bool sign, TermList& disjuncts);
  Term disjunction(TermSpan disjuncts);
  Term with_sign(Term formula, bool sign);
  bool uses_variable(Term body);

  Terms& terms_;
  LooseIndices loose_indices_;
  absl::flat_hash_map<Term, Term> narrowed_;
};

}  // namespace margay::finder

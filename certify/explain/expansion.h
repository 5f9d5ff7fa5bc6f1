// Takes out of a term what only the prover knows: the abbreviations of the search, and the symbols
// that the embedding of a modal logic defines. What is left is in the problem's own symbols.
#pragma once

#include <absl/container/flat_hash_map.h>

#include "certify/names/binder_names.h"
#include "kernel/clause.h"

namespace margay::explain {

// Whether `formula` is the embedding's definition of an operator, such as the box.
bool defines_modal_operator(const Problem& problem, const Formula& formula);

class Expansion {
 public:
  Expansion(Terms& terms, BinderNames& binders);

  Term of(Term term);
  // One formula, with the clause's free variables. It reads "a ∧ b ⇒ c ∨ d" if it has both signs.
  Term of(LiteralSpan clause);
  // The same with the literals as they stand.
  Term disjunction(LiteralSpan clause);

 private:
  Term meaning_of(Symbol symbol);
  Term as_disjunction(Term definition);
  Term pointwise(Term left, Term right);
  Term implication(LiteralSpan clause);
  void name_quantifier(Term predicate, Term expanded);

  Terms& terms_;
  BinderNames& binders_;
  Type world_ = nullptr;
  absl::flat_hash_map<const Declaration*, const Expression*> operators_;
  absl::flat_hash_map<Symbol, Term> meanings_;
  absl::flat_hash_map<Term, Term> expanded_;
};

}  // namespace margay::explain

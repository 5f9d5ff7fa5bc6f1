// The symbols that a search introduces. Each has a definition, so that a certificate need not
// assume anything about it, and terms that differ only in their variables' names share one symbol.
#pragma once

#include <memory>

#include "kernel/term.h"

namespace margay {

class NewSymbols {
 public:
  explicit NewSymbols(Terms& terms);
  ~NewSymbols();
  NewSymbols(const NewSymbols&) = delete;
  NewSymbols& operator=(const NewSymbols&) = delete;

  // A witness of ∃y. φ, or a counterexample to ∀y. φ, over the free variables of that formula.
  Term skolem_term(Term quantified);
  // A symbol applied to the free variables of `term`, that stands for `term`.
  Term abbreviation(Term term);
  // The symbol that one of those two gives for a closed definition.
  Term defined_as(Origin origin, Term definition, Type type);
  // True only the first time that it is asked for this abbreviation and polarity.
  bool claim_definition(Term abbreviation, bool positive);
  // For a search that starts afresh.
  void forget_claims();

 private:
  struct Tables;
  Term introduce(Origin origin, Term term, Type type);

  Terms& terms_;
  std::unique_ptr<Tables> tables_;
};

}  // namespace margay

// Premises that define a symbol. Such a symbol is unfolded rather than given a table: the table of
// a modal quantifier over three worlds would have fifty million entries. Every model of the other
// premises extends to one of the definitions, so nothing is lost.
#pragma once

#include <absl/container/flat_hash_map.h>

#include <span>
#include <vector>

#include "kernel/model.h"
#include "kernel/term.h"

namespace margay::finder {

// Whatever their roles say. No definiens mentions its own symbol or a later one.
std::vector<Interpretation> find_definitions(Signature& signature);

// Such as box. It is the same in every model, and no symbol of the user's.
inline bool is_operator_of_embedding(const Interpretation& meaning) {
  return meaning.definition != nullptr && meaning.definition->file.empty() &&
         !is_first_order(meaning.symbol->type);
}

class Unfolder {
 public:
  // Those of `meanings` that are definitions will be unfolded.
  Unfolder(Terms& terms, std::span<const Interpretation> meanings);

  Term unfold(Term term);

 private:
  Terms& terms_;
  absl::flat_hash_map<Symbol, const Expression*> definientia_;
  absl::flat_hash_map<Term, Term> unfolded_;
};

}  // namespace margay::finder

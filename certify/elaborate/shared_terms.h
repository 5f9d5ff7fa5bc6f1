// Finds the terms that a certificate would spell out often enough to be worth a name. Terms that
// differ only in their parameters, the free variables and loose indices, count as one.
#pragma once

#include <absl/container/flat_hash_map.h>

#include "certify/elaborate/elaboration.h"
#include "kernel/term.h"

namespace margay {

class SharedTerms {
 public:
  explicit SharedTerms(Terms& terms) : terms_(terms) {}

  // Notes one more place where `term` is written, and the definitions that it brings with it.
  void count(Term term);
  // The same for each term of a lemma.
  void count(const StatedLemma& lemma);

  // The same for all terms that share a name; null if `term` is to be spelled out.
  Term key_if_shared(Term term);

  TermList parameters_of(Term term);

  // The predicate that a Skolem constant chooses by, over the variables 0, 1, … Always shared.
  Term skolem_predicate(Term constant, TermList& variables);

 private:
  Term key_of(Term term);
  void count(Proof proof);
  void count_parts(Term term);
  void count_definition(Term constant);

  Terms& terms_;
  absl::flat_hash_map<Term, Term> keys_;
  absl::flat_hash_map<Term, uint32_t> counts_;  // By key; and by constant, for its definition.
};

}  // namespace margay

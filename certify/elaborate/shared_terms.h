// Finds the terms that a certificate would spell out often enough to be worth a name. Terms that
// differ only in their parameters, the free variables and loose indices, count as one.
//
// A very deep term is cut into named layers, since Lambdapi and Rocq read a text by recursion.
#pragma once

#include <absl/container/flat_hash_map.h>
#include <absl/container/flat_hash_set.h>

#include "certify/elaborate/elaboration.h"
#include "kernel/term.h"

namespace margay {

class SharedTerms {
 public:
  // A text for people does without the names that would save fewer nodes than `least_saving`.
  explicit SharedTerms(Terms& terms, int64_t least_saving = 0)
      : terms_(terms), least_saving_(least_saving) {}

  // Notes one more place where `term` is written, and the definitions that it brings with it.
  void count(Term term);
  // The same for each term of a lemma.
  void count(const StatedLemma& lemma);

  // Gives a closed λ a name however little that saves, if it is written more than once.
  void single_out(Term function) { singled_out_.insert(function); }
  bool is_singled_out(Term term) const { return singled_out_.contains(term); }

  // The same for all terms that share a name; null if `term` is to be spelled out.
  Term key_if_shared(Term term);

  TermList parameters_of(Term term);
  // The most binders that any subterm is below, as written or with abbreviations `unfolded`.
  uint32_t binder_depth(Term term, bool unfolded = false);
  // Whether a checker should be spared unfolding what the Skolem constant chooses by.
  bool has_deep_predicate(Term skolem);

  // The predicate that a Skolem constant chooses by, over the variables 0, 1, …
  Term skolem_predicate(Term constant, TermList& variables);

 private:
  // The top of a term, down to the layers below.
  struct Layer {
    uint32_t depth = 0;
    bool is_named = false;
  };

  bool may_share(Term term) const;
  Layer layer_of(Term term);
  Term key_of(Term term);
  void count(Proof proof);
  void count_parts(Term term);
  void count_definition(Term constant);

  Terms& terms_;
  int64_t least_saving_;
  absl::flat_hash_set<Term> singled_out_;
  absl::flat_hash_map<Term, Term> keys_;
  absl::flat_hash_map<Term, Layer> layers_;
  absl::flat_hash_map<std::pair<Term, bool>, uint32_t> binder_depths_;
  absl::flat_hash_map<Term, uint32_t> counts_;  // By key; and by constant, for its definition.
};

}  // namespace margay

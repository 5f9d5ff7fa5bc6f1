// Takes apart the lemmas that have too many binders for Lambdapi. It walks the scope of each
// binder, and keeps at each the variables that pass through, so n nested binders cost it up to n³.
//
// The hypotheses of such a lemma are gathered, a few at a time, into one conjunction Γ. Each fact
// that the lemma binds at its top then becomes a lemma of its own, which assumes only Γ.
#pragma once

#include <absl/container/flat_hash_map.h>

#include <span>
#include <vector>

#include "certify/elaborate/elaboration.h"
#include "certify/lambdapi/proof_module.h"

namespace margay {

class LemmaParts {
 public:
  struct Origin {
    const Clause* whole;
    size_t number;
  };

  LemmaParts(const Elaboration& elaboration, LargeLemmas large);

  // The elaboration's, each after its parts. A lemma is cited as before.
  const std::vector<StatedLemma>& lemmas() const { return lemmas_; }
  // Null unless `clause` stands for a part.
  const Origin* origin_of(const Clause* clause) const;

 private:
  void take_apart(const StatedLemma& lemma);
  std::vector<Term> conjunctions_of(std::span<const Proof> hypotheses);
  // The new part, cited at the lemma's variables.
  Proof add_part(std::vector<Proof> hypotheses, Term conclusion, Proof body);
  void project(std::span<const Proof> hypotheses, TermSpan conjunctions, Proof bundle);
  Proof with_parts(Proof proof);

  Terms& terms_;
  Proofs proofs_;
  RuleCounts uncounted_;
  Clauses labels_;  // Lemmas are cited by their clauses, so each part gets an empty one.
  std::vector<StatedLemma> lemmas_;
  absl::flat_hash_map<const Clause*, Origin> origins_;

  // Of the lemma being taken apart.
  const StatedLemma* whole_ = nullptr;
  size_t part_count_ = 0;
  absl::flat_hash_map<Proof, Proof> replacements_;  // Of hypotheses and facts, by proofs from Γ.
};

}  // namespace margay

// From proofs by refutation to proofs of disjunctions. An elaborated step assumes that each literal
// is refuted, and reaches ⊥ by refuting each literal of a premise. Here a premise is a proof of its
// disjunction, from which all literals but one are cut, and the last literals of the conclusion are
// proved outright where the term allows it.
#pragma once

#include <absl/container/flat_hash_map.h>

#include <span>
#include <vector>

#include "certify/elaborate/elaboration.h"

namespace margay {

// ¬ p for a negative literal, and p for a positive one.
Term formula_of_literal(Terms& terms, const Literal& literal);

// The first `assumed` literals are assumed to be refuted, and `proof` proves the disjunction of the
// others.
struct DirectProof {
  size_t assumed = 0;
  Proof proof = nullptr;
};

class DirectStyle {
 public:
  DirectStyle(Proofs& proofs, const Clauses& clauses)
      : proofs_(proofs), terms_(proofs.terms()), clauses_(clauses) {}

  // From now on, `proof` is cited for `clause`. It takes the clause's variables and the cases that
  // it assumes, and proves the disjunction of its literals.
  void state(const Clause* clause, Proof proof) { disjunctions_[clause] = proof; }

  // For a lemma that has kept all its hypotheses. With `may_infer`, a rule of fixed shape becomes
  // its lemma, whose implicit arguments are not even at hand.
  DirectProof prove_disjunction(const StatedLemma& lemma, bool may_infer);
  // Any other proof, with only its citations changed.
  Proof convert(Proof proof, Proof wanted = nullptr);
  // Cites ε∃ and ε∀ in place of the Skolem symbols' own lemmas.
  Proof without_skolem_lemmas(Proof proof);

 private:
  // A disjunction at some values, with what refutes its literals.
  struct Citation {
    Proof proof;
    LiteralList literals;
    std::vector<Proof> refutations;
  };

  bool cites_disjunction(const ProofSpine& spine) const;
  bool is_partial_citation(Proof proof) const;
  LiteralList literals_at(const ProofSpine& spine);
  Citation citation_of(const ProofSpine& spine);
  Proof convert_citation(Proof proof, const ProofSpine& spine, Proof wanted);
  // The disjunction of the literals from `first` to just before `end`.
  Proof cut_to(const Citation& citation, size_t first, size_t end);
  Proof passed_on(const StatedLemma& lemma, size_t count);
  Proof by_rule_lemma(const StatedLemma& lemma, Proof absurdity, size_t count);

  Proofs& proofs_;
  Terms& terms_;
  const Clauses& clauses_;
  absl::flat_hash_map<const Clause*, Proof> disjunctions_;
};

}  // namespace margay

// What is known while one step is proved, and the small prover that most rules come down to: look a
// formula up, modulo symmetry, double negation and replacement by known equations.
//
// A lemma assumes the refutation of each literal of its conclusion. To use a premise, it must
// refute each literal of that. So reordering, merging and dropping literals need no step at all.
#pragma once

#include <absl/container/flat_hash_map.h>

#include <utility>
#include <vector>

#include "certify/elaborate/proof.h"

namespace margay {

class Facts {
 public:
  explicit Facts(Proofs& proofs) : proofs_(proofs), terms_(proofs.terms()) {}

  void add(Term formula, Proof proof);

  // Without replacement. Null if it is not known.
  Proof find(Term formula);
  Proof find_refutation(const Literal& literal) { return find(refutation_of(terms_, literal)); }

  // Throws std::logic_error if it is not known.
  Proof prove(Term formula);
  Proof refute(const Literal& literal) { return prove(refutation_of(terms_, literal)); }

 private:
  // One side of a known equation that gives way to the other, wherever `hole` stands.
  struct Replacement {
    Term from;
    Term to;
    Term hole;
  };

  Proof stated(Term formula) const;
  Proof deny_equivalence(Term equivalence);
  Term mirrored(Term formula);
  Proof transport(Term source, Term goal);
  Term outline(Term source, Term goal, std::vector<Replacement>& replacements);

  Proofs& proofs_;
  Terms& terms_;
  std::vector<Term> formulas_;
  absl::flat_hash_map<Term, Proof> proofs_by_formula_;
};

}  // namespace margay

// The principle that measures rest on, proved from induction on the integers.
#pragma once

#include "prover/definitions/development.h"

namespace margay::definitions {

// ∀S. (∃m. S m) ⇒ ∃n. S n ∧ ∀k. k < n ∧ 0 ≤ n ⇒ ¬ S k
const Claim* prove_least_number_principle(Development& development);

// The parts of the principle, at one set.
struct LeastMember {
  LeastMember(Terms& terms, GroundFormulas& formulas, Term principle, Term set);

  // ∀k. …, for the candidate `number`.
  Term nothing_below(Terms& terms, Term number) const;

  Term has_member;
  Term has_least;
  Term least;
};

}  // namespace margay::definitions

// From a refutation to lemmas. A clause that only leads to its own simplification or clausification
// is not stated: its proof becomes part of the next lemma. Stating is what costs space, and nesting
// is what costs Lambdapi time, so there is a bound on how many steps one lemma takes in.
#pragma once

#include <vector>

#include "certify/step_prover.h"

namespace margay {

struct StatedLemma : Lemma {
  std::vector<Rule> rules;
};

// Premises first; the last one has no variable and no hypothesis.
std::vector<StatedLemma> elaborate(Proofs& proofs, const Clauses& clauses,
                                   const Clause* refutation);

}  // namespace margay

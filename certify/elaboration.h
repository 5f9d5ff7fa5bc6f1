// From a refutation to lemmas. A clause that is used once is not stated: its proof becomes part of
// the next lemma. Stating is what costs space, and nesting is what costs Lambdapi time, so there is
// a bound on how much one lemma takes in.
#pragma once

#include <vector>

#include "certify/step_prover.h"

namespace margay {

// Π variables, Π hypotheses, π conclusion. A positive literal may stand as the conclusion, in place
// of its refutation among the hypotheses.
struct StatedLemma : Lemma {
  Term conclusion = nullptr;
  std::vector<Rule> rules;  // Each once.
};

// Premises first; the last one has no variable and no hypothesis.
std::vector<StatedLemma> elaborate(Proofs& proofs, const Clauses& clauses,
                                   const Clause* refutation);

}  // namespace margay

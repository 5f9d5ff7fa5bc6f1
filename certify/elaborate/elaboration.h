// From a refutation to lemmas. A clause that is used once is not stated: its proof becomes part of
// the next lemma. Stating is what costs space, and nesting is what costs Lambdapi time, so there is
// a bound on how much one lemma takes in.
#pragma once

#include <cstdint>
#include <functional>
#include <vector>

#include "certify/elaborate/step_prover.h"

namespace margay {

// Π variables, Π hypotheses, π conclusion. A positive literal may stand as the conclusion, in place
// of its refutation among the hypotheses.
struct StatedLemma : Lemma {
  Term conclusion = nullptr;
  std::vector<Rule> rules;      // Each once.
  bool is_disjunction = false;  // See Presentation.
};

// How a back end that shows every inference wants a clause.
enum class Presentation : uint8_t {
  kMerged,       // Its proof stands where it is used.
  kRefutations,  // As a StatedLemma has it.
  // As one formula, of the back end's making. The lemma keeps all its hypotheses. A positive unit
  // is cited as a proof of its literal, and any other clause with a refutation for each literal.
  kDisjunction,
};

class Elaboration {
 public:
  using Presenter = std::function<Presentation(const Clause&)>;

  // Throws std::logic_error if a step cannot be certified.
  Elaboration(const Clauses& clauses, const Clause* refutation, const Presenter& presenter = {});

  Proofs& proofs() { return proofs_; }
  Terms& terms() const { return proofs_.terms(); }
  // Premises first; the last one has no variable and no hypothesis, and concludes ⊥.
  const std::vector<StatedLemma>& lemmas() const { return lemmas_; }

 private:
  Proofs proofs_;
  std::vector<StatedLemma> lemmas_;
};

}  // namespace margay

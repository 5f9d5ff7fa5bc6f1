#include "prover/definitions/development.h"

#include <utility>

namespace margay::definitions {

bool Development::prove(const Claim* claim, Unfolder::Settings settings, Guide guide) {
  Unfolder unfolder(facts_, std::move(settings));
  unfolder.formulas().add(facts_.denial_of(claim->statement));
  guide(unfolder.formulas());
  if (unfolder.run() != Unfolder::Outcome::kRefuted) return false;
  steps_.emplace_back(
      model_step::Proved{claim, &facts_.vocabulary().world().clauses, unfolder.refutation()});
  return true;
}

}  // namespace margay::definitions

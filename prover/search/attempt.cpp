#include "prover/search/attempt.h"

#include "prover/preprocess/preprocess.h"
#include "prover/search/saturation.h"

namespace margay {

const Clause* attempt(std::span<const InputFormula> input, const Strategy& strategy,
                      Clauses& clauses, Statistics& statistics,
                      const std::function<void(const Clause*)>& on_end) {
  Context context(clauses, {.depth = strategy.unify_depth,
                            .unifiers = strategy.unifiers,
                            .extensional_constraints = strategy.constraints,
                            .keep_flex_flex = strategy.flex_flex == 1,
                            .keep_unfinished = strategy.postpone == 1});
  Saturation saturation(context, strategy, statistics);
  const Clause* refutation = saturation.refute(preprocess(context, input, strategy));
  if (on_end) on_end(refutation);
  return refutation;
}

}  // namespace margay

#include "prover/search/attempt.h"

#include "prover/preprocess/preprocess.h"
#include "prover/search/saturation.h"

namespace margay {

const Clause* attempt(std::span<const InputFormula> input, const Strategy& strategy,
                      Clauses& clauses, Statistics& statistics) {
  Context context(clauses, {.depth = strategy.unify_depth,
                            .unifiers = strategy.unifiers,
                            .extensional_constraints = strategy.constraints,
                            .keep_flex_flex = strategy.flex_flex == 1,
                            .keep_unfinished = strategy.postpone == 1});
  return Saturation(context, strategy, statistics).refute(preprocess(context, input, strategy));
}

}  // namespace margay

// A random value for each option of the search.
#pragma once

#include <algorithm>

#include "prover/strategy/strategy.h"
#include "support/random_thf.h"

namespace margay {

// Half of the options move, and wide ranges are mostly tried near their low end, where they bite.
inline Strategy random_strategy(RandomThf& random) {
  Strategy strategy;
  for (const StrategyOption& option : strategy_options()) {
    if (random.one_in(2)) continue;
    const int values = option.maximum - option.minimum + 1;
    option.set(strategy,
               option.minimum + random.below(random.one_in(4) ? values : std::min(values, 5)));
  }
  strategy.engine = EngineKind::kSaturation;
  strategy.given_limit = 0;
  return strategy;
}

}  // namespace margay

// A clause that has been given. The indexes point here, and forget it once it is not `in_use`.
#pragma once

#include <cstdint>
#include <vector>

#include "calculus/parent.h"
#include "prover/search/clause_features.h"

namespace margay {

struct ActiveClause : Parent {
  ActiveClause(Terms& terms, const Clause* given)
      : Parent(terms, given), features(ClauseFeatures::of_instance(*given)) {}

  ClauseFeatures features;
  uint64_t last_query = 0;  // So that one query looks at it once.
};

}  // namespace margay

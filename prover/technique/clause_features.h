// Bit sets that rule out most subsumption tests before any matching.
#pragma once

#include <cstdint>

#include "kernel/clause.h"

namespace margay {

struct ClauseFeatures {
  // What every instance of the clause has.
  static ClauseFeatures of_general(const Clause& clause);
  // What the clause itself has.
  static ClauseFeatures of_instance(const Clause& clause);

  // False only if neither subsumption nor subsumption resolution is possible.
  bool may_subsume(const ClauseFeatures& instance) const {
    const uint64_t missing_literals = literals & ~instance.literals;
    return (symbols & ~instance.symbols) == 0 && (edges & ~instance.edges) == 0 &&
           (missing_literals & (missing_literals - 1)) == 0 && length <= instance.length;
  }

  uint64_t symbols = 0;
  uint64_t edges = 0;     // A symbol as a given argument of another.
  uint64_t literals = 0;  // A predicate with a polarity.
  uint32_t length = 0;
};

// The side of a literal with the most rigid symbols: the best key to index the clause by.
Term most_specific_side(const Clause& clause);

}  // namespace margay

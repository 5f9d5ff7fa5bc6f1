// What a search has done so far. Plain data, so that it can live in memory shared between
// processes.
#pragma once

#include <cstdint>

#include "kernel/rule.h"

namespace margay {

struct Statistics {
  uint64_t generated = 0;  // Conclusions of generating inferences.
  uint64_t skipped = 0;    // Conclusions too large to be worth building.
  uint64_t processed = 0;  // Clauses taken from the passive set.
  uint64_t activated = 0;  // Those of them that became given clauses.
  // No finite model has at most this many elements in each sort, within the bounds on sizes.
  uint32_t size_ruled_out = 0;
  bool is_confirming = false;  // It has a likely model, and is at work on the proof.
  RuleCounts fired;
};

}  // namespace margay

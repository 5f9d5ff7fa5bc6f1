// The features that say where a clause came from.
#pragma once

#include <absl/container/flat_hash_map.h>

#include <array>
#include <cstdint>

#include "kernel/clause.h"
#include "prover/guidance/features.h"

namespace margay {

class Lineage {
 public:
  void note_given(const Clause& clause);
  // Also counts the clause as a child of its parents.
  void describe(const Clause& clause, Features& features) { trace(clause, features, 1); }

 private:
  struct Record {
    const Clause* clause = nullptr;
    int32_t goal_share = 0;  // The mean of the parents', from 100 for the goal and 0 for an axiom.
    int32_t mean_rank = 0;
    int32_t derivation_size = 0;
    int32_t size = 0;
    int32_t steps_since_new_source = 0;
    uint64_t sources = 0;  // A bit for each input clause, as far as 64 go.
    int32_t children = 0;
    int32_t position = 0;  // Among the given clauses.
  };

  Record trace(const Clause& clause, Features& features, int new_children);
  void describe_sources(uint64_t sources, uint64_t new_sources, Features& features) const;

  absl::flat_hash_map<uint32_t, Record> given_;  // By id.
  uint32_t sources_ = 0;
  uint64_t goal_sources_ = 0;
  std::array<int32_t, 64> descendants_{};  // The given ones, by source.
};

}  // namespace margay

// The features that say where a clause came from.
#pragma once

#include <absl/container/flat_hash_map.h>

#include <cstdint>

#include "kernel/clause.h"
#include "prover/guidance/features.h"

namespace margay {

class Lineage {
 public:
  void note_given(const Clause& clause);
  // Also counts the clause as a child of its parents.
  void describe(const Clause& clause, Features& features) { trace(clause, features); }

 private:
  struct Record {
    int32_t goal_share = 0;  // The mean of the parents', from 100 for the goal and 0 for an axiom.
    int32_t derivation_size = 0;
    int32_t size = 0;
    int32_t steps_since_new_source = 0;
    uint64_t sources = 0;  // A bit for each input clause, as far as 64 go.
    int32_t children = 0;
  };

  Record trace(const Clause& clause, Features& features);

  absl::flat_hash_map<const Clause*, Record> given_;
  uint32_t sources_ = 0;
};

}  // namespace margay

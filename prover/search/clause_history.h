// Two cheap reasons to skip a clause: it has been seen before, or it is an orphan, whose parent was
// simplified and whose simplified parent will give a better one.
#pragma once

#include <absl/container/flat_hash_map.h>

#include <cstdint>
#include <vector>

#include "kernel/clause.h"

namespace margay {

class ClauseHistory {
 public:
  // False if the same clause came earlier.
  bool is_new(const Clause* clause);
  void note_given(const Clause* clause) { fate(clause) = Fate::kKept; }
  // The clause is redundant for good.
  void retire(const Clause* clause) { fate(clause) = Fate::kRetired; }
  bool drop_if_orphan(const Clause* clause);

 private:
  enum class Fate : uint8_t { kOpen, kRetired, kKept, kDropped };

  Fate& fate(const Clause* clause) {
    if (clause->id() >= fates_.size()) fates_.resize(2 * size_t{clause->id()} + 1);
    return fates_[clause->id()];
  }

  std::vector<Fate> fates_;
  // A collision of 64-bit hashes would cost a clause, never soundness.
  absl::flat_hash_map<uint64_t, const Clause*> by_hash_;
};

}  // namespace margay

// Most conclusions are never given. Once the passive set holds far more small clauses than the
// search can work through, a larger conclusion is not even built. This is the limited resource
// strategy, measured in clauses instead of seconds so that a run can be repeated.
//
// After Riazanov and Voronkov, "Limited Resource Strategy in Resolution Theorem Proving" (2003).
#pragma once

#include <algorithm>
#include <array>
#include <cstdint>
#include <limits>

#include "kernel/clause.h"

namespace margay {

class SizeLimit {
 public:
  void add(const Clause& clause) { ++count_of(clause); }
  void remove(const Clause& clause) { --count_of(clause); }

  // The least size that `reachable` passive clauses of this kind do not exceed.
  uint32_t limit(bool from_goal, uint64_t reachable) const {
    uint64_t total = 0;
    for (uint32_t size = 0; size < kLargest; ++size) {
      total += counts_[from_goal ? 1 : 0][size];
      if (total >= reachable) return size;
    }
    return std::numeric_limits<uint32_t>::max();
  }

 private:
  static constexpr uint32_t kLargest = 512;

  uint32_t& count_of(const Clause& clause) {
    return counts_[clause.from_goal() ? 1 : 0][std::min<uint64_t>(clause.symbol_count(), kLargest)];
  }

  std::array<std::array<uint32_t, kLargest + 1>, 2> counts_{};
};

}  // namespace margay

// A sum of decision trees over whole numbers, so that every machine computes the same score.
#pragma once

#include <array>
#include <cstdint>
#include <string_view>
#include <vector>

#include "prover/guidance/features.h"

namespace margay {

class Forest {
 public:
  // Every tree is complete, so that a walk has no branch to mispredict.
  static constexpr int kDepth = 6;

  // A line for each tree: FEATURE THRESHOLD for each inner node, level by level, and then the
  // leaves. A value below the threshold goes left. Lines that open with # are comments.
  // Throws std::invalid_argument.
  explicit Forest(std::string_view text);

  int32_t score(const Features& features) const;

 private:
  static constexpr size_t kLeaves = 1 << kDepth;
  static constexpr size_t kTreesAtOnce = 8;

  struct Test {
    uint32_t feature = 0;
    int32_t threshold = 0;
  };
  struct Tree {
    std::array<Test, kLeaves> tests{};  // From 1; the children of n are 2n and 2n + 1.
    std::array<int32_t, kLeaves> leaves{};
  };

  std::vector<Tree> trees_;
};

// What `benchmarks/tune learn` wrote: the higher the score, the likelier the clause is in a proof.
const Forest& learned_forest();

}  // namespace margay

// A sum of decision trees over whole numbers, so that every machine computes the same score.
#pragma once

#include <array>
#include <cstdint>
#include <span>
#include <string_view>
#include <vector>

namespace margay {

class Forest {
 public:
  // Every tree is complete, so that a walk has no branch to mispredict.
  static constexpr int kDepth = 6;

  // A line for each tree: FEATURE THRESHOLD for each inner node, level by level, and then the
  // leaves. A value below the threshold goes left. Lines that open with # are comments.
  // Throws std::invalid_argument.
  Forest(std::string_view text, size_t feature_count);

  int32_t score(std::span<const int32_t> features) const;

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

}  // namespace margay

#include "prover/forest/forest.h"

#include <algorithm>
#include <charconv>
#include <stdexcept>

#include "kernel/take_until.h"

namespace margay {
namespace {

int32_t take_number(std::string_view& line) {
  int32_t number = 0;
  const auto [end, error] = std::from_chars(line.data(), line.data() + line.size(), number);
  if (error != std::errc()) throw std::invalid_argument("a tree lacks a number");
  line.remove_prefix(std::min<size_t>(end - line.data() + 1, line.size()));
  return number;
}

}  // namespace

Forest::Forest(std::string_view text, size_t feature_count) {
  while (!text.empty()) {
    std::string_view line = take_until(text, '\n');
    if (line.starts_with('#')) continue;
    Tree& tree = trees_.emplace_back();
    for (size_t node = 1; node < kLeaves; ++node) {
      const auto feature = static_cast<uint32_t>(take_number(line));
      if (feature >= feature_count) throw std::invalid_argument("a tree tests no known feature");
      tree.tests[node] = {feature, take_number(line)};
    }
    for (int32_t& leaf : tree.leaves) leaf = take_number(line);
    if (!line.empty()) throw std::invalid_argument("a tree has too many numbers");
  }
  while (trees_.size() % kTreesAtOnce != 0) trees_.emplace_back();
}

// Several walks are interleaved, since each waits for its own loads.
int32_t Forest::score(std::span<const int32_t> features) const {
  int32_t sum = 0;
  for (size_t first = 0; first < trees_.size(); first += kTreesAtOnce) {
    const Tree* trees = &trees_[first];
    std::array<size_t, kTreesAtOnce> nodes{};
    nodes.fill(1);
    for (int level = 0; level < kDepth; ++level) {
#pragma GCC unroll 8
      for (size_t i = 0; i < kTreesAtOnce; ++i) {
        const Test test = trees[i].tests[nodes[i]];
        nodes[i] = 2 * nodes[i] + (features[test.feature] >= test.threshold ? 1 : 0);
      }
    }
    for (size_t i = 0; i < kTreesAtOnce; ++i) sum += trees[i].leaves[nodes[i] - kLeaves];
  }
  return sum;
}

}  // namespace margay

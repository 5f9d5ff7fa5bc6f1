#include "prover/relevance/mepo.h"

#include <algorithm>
#include <cmath>
#include <utility>

namespace margay {

Spread spread_by_mepo(const SymbolGraph& graph) {
  constexpr int kLevels = 12;
  constexpr int64_t kFirstBatch = 4;
  constexpr double kDecay = 0.7;
  std::vector<double> rarity(graph.symbol_bound());
  for (uint32_t symbol = 0; symbol < rarity.size(); ++symbol) {
    if (graph.occurrences(symbol) > 0)
      rarity[symbol] = std::log(1 + static_cast<double>(graph.size()) / graph.occurrences(symbol));
  }
  std::vector<double> relevance(graph.symbol_bound());
  const auto similarity = [&](uint32_t formula) {
    double shared = 0;
    double all = 1;
    for (const uint32_t symbol : graph.symbols(formula)) {
      all += rarity[symbol];
      shared += rarity[symbol] * relevance[symbol];
    }
    return shared / all;
  };

  Spread spread(graph);
  double strength = 1;
  int64_t batch = kFirstBatch;
  for (int level = 1; level <= kLevels; ++level) {
    for (const uint32_t symbol : spread.take_news()) {
      if (symbol < relevance.size()) relevance[symbol] = strength;
      spread.reach(graph.body_of(symbol));
    }
    std::vector<std::pair<double, uint32_t>> candidates;
    for (uint32_t formula = 0; formula < graph.size(); ++formula) {
      const double score = spread.has_taken(formula) ? 0 : similarity(formula);
      if (score > 0) candidates.emplace_back(-score, formula);
    }
    const int64_t count = std::min<int64_t>(std::ssize(candidates), batch);
    std::ranges::partial_sort(candidates, candidates.begin() + count);
    for (int64_t i = 0; i < count; ++i) spread.take(candidates[i].second, level);
    batch *= 2;
    strength *= kDecay;
  }
  return spread;
}

}  // namespace margay

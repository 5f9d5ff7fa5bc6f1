#include "prover/relevance/sine.h"

#include <algorithm>
#include <utility>

namespace margay {
namespace {

// By symbol, the formulas that it makes relevant.
std::vector<std::vector<uint32_t>> triggered_formulas(const SymbolGraph& graph, int tolerance) {
  std::vector<std::vector<uint32_t>> triggered(graph.symbol_bound());
  for (uint32_t formula = 0; formula < graph.size(); ++formula) {
    int rarest = std::numeric_limits<int>::max();
    for (const uint32_t symbol : graph.symbols(formula))
      rarest = std::min(rarest, graph.occurrences(symbol));
    for (const uint32_t symbol : graph.symbols(formula)) {
      if (10 * graph.occurrences(symbol) <= tolerance * rarest)
        triggered[symbol].push_back(formula);
    }
  }
  return triggered;
}

double novelty(const SymbolGraph& graph, const Spread& spread, uint32_t formula) {
  double known = 0;
  double unknown = 0;
  for (const uint32_t symbol : graph.symbols(formula)) {
    if (spread.has_reached(symbol)) {
      known += 1 + 4.0 / graph.occurrences(symbol);
    } else {
      unknown += 1;
    }
  }
  return (unknown + 0.5) / known;
}

}  // namespace

Spread spread_by_sine(const SymbolGraph& graph, const SineLimits& limits) {
  const auto triggered = triggered_formulas(graph, limits.tolerance);
  Spread spread(graph);
  int room = limits.formulas;
  for (int level = 1; level <= limits.levels && spread.has_news() && room > 0; ++level) {
    // Those that bring in least that is new come first, in case the limit cuts the level short.
    std::vector<std::pair<double, uint32_t>> candidates;
    const SymbolList news = spread.take_news();
    for (const uint32_t symbol : news) {
      if (symbol >= triggered.size()) continue;
      for (const uint32_t formula : triggered[symbol])
        candidates.emplace_back(novelty(graph, spread, formula), formula);
    }
    for (const uint32_t symbol : news) spread.reach(graph.body_of(symbol));
    std::ranges::sort(candidates);
    for (const auto& [unused, formula] : candidates) {
      if (!spread.has_taken(formula) && room-- > 0) spread.take(formula, level);
    }
  }
  return spread;
}

}  // namespace margay

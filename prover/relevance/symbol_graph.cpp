#include "prover/relevance/symbol_graph.h"

#include <utility>

namespace margay {

void SymbolGraph::add(SymbolList symbols, bool is_start) {
  for (const uint32_t symbol : symbols) {
    if (symbol >= occurrences_.size()) occurrences_.resize(size_t{symbol} + 1);
    ++occurrences_[symbol];
  }
  symbols_.push_back(std::move(symbols));
  is_start_.push_back(is_start);
}

Spread::Spread(const SymbolGraph& graph) : graph_(graph), levels_(graph.size(), kUnreached) {
  for (uint32_t formula = 0; formula < graph.size(); ++formula) {
    if (graph.is_start(formula)) take(formula, 0);
  }
}

void Spread::take(uint32_t formula, int level) {
  levels_[formula] = level;
  taken_.push_back(formula);
  reach(graph_.symbols(formula));
}

void Spread::reach(std::span<const uint32_t> symbols) {
  for (const uint32_t symbol : symbols) {
    if (has_reached(symbol)) continue;
    if (symbol >= reached_.size()) reached_.resize(2 * size_t{symbol} + 1);
    reached_[symbol] = true;
    news_.push_back(symbol);
  }
}

SymbolList Spread::take_news() { return std::exchange(news_, {}); }

}  // namespace margay

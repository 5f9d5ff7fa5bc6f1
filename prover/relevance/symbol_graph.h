// Which formulas mention which symbols: all that SInE and MePo know of a problem.
#pragma once

#include <cstdint>
#include <functional>
#include <span>
#include <vector>

namespace margay {

using SymbolList = std::vector<uint32_t>;

class SymbolGraph {
 public:
  // The symbols in the definition of a symbol. They are relevant exactly if it is.
  using Definitions = std::function<SymbolList(uint32_t)>;

  explicit SymbolGraph(Definitions definitions = nullptr) : definitions_(std::move(definitions)) {}

  // `symbols` are distinct.
  void add(SymbolList symbols, bool is_start);

  uint32_t size() const { return static_cast<uint32_t>(symbols_.size()); }
  const SymbolList& symbols(uint32_t formula) const { return symbols_[formula]; }
  // Whether the formula is relevant from the outset.
  bool is_start(uint32_t formula) const { return is_start_[formula]; }
  // Above every symbol that a formula has.
  size_t symbol_bound() const { return occurrences_.size(); }
  int occurrences(uint32_t symbol) const { return occurrences_[symbol]; }
  SymbolList body_of(uint32_t symbol) const {
    return definitions_ ? definitions_(symbol) : SymbolList();
  }

 private:
  Definitions definitions_;
  std::vector<SymbolList> symbols_;
  std::vector<bool> is_start_;
  std::vector<int> occurrences_;
};

// Relevance as it spreads over a graph, a level at a time.
class Spread {
 public:
  static constexpr int kUnreached = -1;

  // Has the formulas to start from, at level 0.
  explicit Spread(const SymbolGraph& graph);

  void take(uint32_t formula, int level);
  void reach(std::span<const uint32_t> symbols);
  bool has_news() const { return !news_.empty(); }
  // The symbols reached since the last call.
  SymbolList take_news();

  bool has_reached(uint32_t symbol) const { return symbol < reached_.size() && reached_[symbol]; }
  bool has_taken(uint32_t formula) const { return levels_[formula] != kUnreached; }
  const std::vector<int>& levels() const { return levels_; }
  const std::vector<uint32_t>& taken() const { return taken_; }  // In order.

 private:
  const SymbolGraph& graph_;
  std::vector<int> levels_;
  std::vector<uint32_t> taken_;
  std::vector<bool> reached_;
  SymbolList news_;
};

}  // namespace margay

#include "prover/preprocess/axiom_filter.h"

#include <absl/container/flat_hash_set.h>

#include <algorithm>

#include "kernel/traversal.h"
#include "prover/relevance/sine.h"

namespace margay {
namespace {

// A defined proposition is only a label for its formula, so it is seen through.
SymbolList symbols_of(const Literal& literal, const DefinitionTable& definitions) {
  TermList pending;
  literal.for_each_side([&](Term side) { pending.push_back(side); });
  SymbolList symbols;
  absl::flat_hash_set<Term> seen;
  for (size_t i = 0; i < pending.size(); ++i) {
    for (Term constant : constants_of(pending[i])) {
      if (!seen.insert(constant).second) continue;
      Term body = constant->is_boolean() ? definitions.body_of(constant) : nullptr;
      body != nullptr ? pending.push_back(body) : symbols.push_back(constant->index);
    }
  }
  return symbols;
}

Spread spread_for(const SymbolGraph& graph, const Strategy& strategy) {
  SineLimits sine;
  if (strategy.sine > 0) sine.tolerance = std::max(strategy.sine, 10);
  if (strategy.sine_depth > 0) sine.levels = strategy.sine_depth;
  if (strategy.sine_limit > 0) sine.formulas = strategy.sine_limit;
  return spread_by_sine(graph, sine);
}

}  // namespace

ClauseList filter_axioms(Terms& terms, const ClauseList& formulas,
                         const DefinitionTable& definitions, const Strategy& strategy) {
  if (std::ranges::none_of(formulas, &Clause::from_goal)) return formulas;
  SymbolGraph graph([&](uint32_t symbol) {
    SymbolList symbols;
    if (Term body = definitions.body_of(terms.constant(terms.signature().symbol_at(symbol)))) {
      for (Term constant : constants_of(body)) symbols.push_back(constant->index);
    }
    return symbols;
  });
  for (const Clause* formula : formulas) {
    SymbolList symbols = symbols_of((*formula)[0], definitions);
    const bool is_start = formula->from_goal() || symbols.empty();
    graph.add(std::move(symbols), is_start);
  }
  const std::vector<int> levels = spread_for(graph, strategy).levels();
  const int beyond_last = std::ranges::max(levels) + 1;
  ClauseList kept;
  for (size_t i = 0; i < formulas.size(); ++i) {
    if (levels[i] == Spread::kUnreached && strategy.sine > 0) continue;
    kept.push_back(formulas[i]);
    formulas[i]->set_distance(levels[i] == Spread::kUnreached ? beyond_last : levels[i]);
  }
  return kept;
}

}  // namespace margay

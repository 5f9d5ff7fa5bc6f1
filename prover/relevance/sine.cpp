#include "prover/relevance/sine.h"

#include <absl/container/flat_hash_map.h>
#include <absl/container/flat_hash_set.h>

#include <algorithm>
#include <cmath>
#include <limits>
#include <utility>

#include "kernel/traversal.h"

namespace margay {
namespace {

constexpr int kUnreached = -1;
// For ranking alone, when the strategy drops nothing.
constexpr int kRankingTolerance = 15;

class AxiomSelector {
 public:
  AxiomSelector(const ClauseList& formulas, BodyOf body_of, const Strategy& strategy)
      : body_of_(body_of), strategy_(strategy), levels_(formulas.size(), kUnreached) {
    for (const Clause* formula : formulas) {
      symbols_.push_back(symbols_of((*formula)[0]));
      for (Term symbol : symbols_.back()) ++occurrences_[symbol];
    }
    for (size_t i = 0; i < formulas.size(); ++i) {
      add_triggers(i);
      if (formulas[i]->from_goal() || symbols_[i].empty()) select(i, 0);
    }
  }

  // The level at which each formula is reached.
  std::vector<int> run() {
    int budget = strategy_.sine_limit == 0 ? std::numeric_limits<int>::max() : strategy_.sine_limit;
    if (strategy_.batch > 0) return run_in_batches(budget);
    for (int level = 1; !frontier_.empty() && budget > 0; ++level) {
      for (const size_t formula : next_level()) {
        if (levels_[formula] == kUnreached && budget-- > 0) select(formula, level);
      }
      if (level == strategy_.sine_depth) break;
    }
    return levels_;
  }

 private:
  // In the manner of Meng and Paulson: each level takes the few formulas most like what is known.
  // A rare symbol counts for more, and one that came in late for less.
  std::vector<int> run_in_batches(int budget) {
    constexpr double kDecay = 0.7;
    constexpr int kMostLevels = 12;
    absl::flat_hash_map<Term, double> relevance;
    double strength = 1;
    for (int level = 1; level <= kMostLevels && budget > 0; ++level, strength *= kDecay) {
      for (Term symbol : std::exchange(frontier_, {})) {
        relevance[symbol] = strength;
        if (Term body = body_of_(symbol)) reach(constants_of(body));
      }
      std::vector<std::pair<double, size_t>> candidates;
      for (size_t i = 0; i < symbols_.size(); ++i) {
        const double score = levels_[i] == kUnreached ? similarity(i, relevance) : 0;
        if (score > 0) candidates.emplace_back(-score, i);
      }
      std::ranges::sort(candidates);
      candidates.resize(std::min<size_t>(candidates.size(), std::min(budget, strategy_.batch)));
      budget -= static_cast<int>(candidates.size());
      for (const auto& candidate : candidates) select(candidate.second, level);
      if (level == strategy_.sine_depth) break;
    }
    return levels_;
  }

  double similarity(size_t formula, const absl::flat_hash_map<Term, double>& relevance) {
    double shared = 0;
    double all = 1;
    for (Term symbol : symbols_[formula]) {
      const double rarity =
          std::log(1 + static_cast<double>(symbols_.size()) / occurrences_[symbol]);
      all += rarity;
      if (const auto known = relevance.find(symbol); known != relevance.end())
        shared += rarity * known->second;
    }
    return shared / all;
  }

  // A defined proposition is only a label for its formula, so it is seen through.
  TermList symbols_of(const Literal& literal) const {
    TermList pending;
    literal.for_each_side([&](Term side) { pending.push_back(side); });
    TermList symbols;
    absl::flat_hash_set<Term> seen;
    for (size_t i = 0; i < pending.size(); ++i) {
      for (Term constant : constants_of(pending[i])) {
        if (!seen.insert(constant).second) continue;
        Term body = constant->is_boolean() ? body_of_(constant) : nullptr;
        body != nullptr ? pending.push_back(body) : symbols.push_back(constant);
      }
    }
    return symbols;
  }

  void add_triggers(size_t formula) {
    const int tolerance = strategy_.sine == 0 ? kRankingTolerance : std::max(strategy_.sine, 10);
    int rarest = std::numeric_limits<int>::max();
    for (Term symbol : symbols_[formula]) rarest = std::min(rarest, occurrences_[symbol]);
    for (Term symbol : symbols_[formula]) {
      if (10 * occurrences_[symbol] <= tolerance * rarest) {
        triggered_[symbol].push_back(formula);
      }
    }
  }

  void reach(TermSpan symbols) {
    for (Term symbol : symbols) {
      if (reached_.insert(symbol).second) frontier_.push_back(symbol);
    }
  }

  void select(size_t formula, int level) {
    levels_[formula] = level;
    reach(symbols_[formula]);
  }

  // Those that bring in least that is new come first, in case the limit cuts the level short.
  std::vector<size_t> next_level() {
    std::vector<std::pair<double, size_t>> candidates;
    const std::vector<Term> frontier = std::exchange(frontier_, {});
    for (Term symbol : frontier) {
      for (const size_t formula : triggered_[symbol])
        candidates.emplace_back(novelty(formula), formula);
    }
    for (Term symbol : frontier) {
      if (Term body = body_of_(symbol)) reach(constants_of(body));
    }
    std::ranges::sort(candidates);
    std::vector<size_t> formulas;
    formulas.reserve(candidates.size());
    for (const auto& candidate : candidates) formulas.push_back(candidate.second);
    return formulas;
  }

  double novelty(size_t formula) {
    double known = 0;
    double unknown = 0;
    for (Term symbol : symbols_[formula]) {
      if (reached_.contains(symbol)) {
        known += 1 + 4.0 / occurrences_[symbol];
      } else {
        unknown += 1;
      }
    }
    return (unknown + 0.5) / known;
  }

  BodyOf body_of_;
  const Strategy& strategy_;
  std::vector<TermList> symbols_;
  absl::flat_hash_map<Term, int> occurrences_;
  absl::flat_hash_map<Term, std::vector<size_t>> triggered_;
  absl::flat_hash_set<Term> reached_;
  std::vector<Term> frontier_;
  std::vector<int> levels_;
};

}  // namespace

ClauseList select_axioms(const ClauseList& formulas, BodyOf body_of, const Strategy& strategy) {
  if (std::ranges::none_of(formulas, &Clause::from_goal)) return formulas;
  const std::vector<int> levels = AxiomSelector(formulas, body_of, strategy).run();
  const int beyond_last = std::ranges::max(levels) + 1;
  ClauseList kept;
  for (size_t i = 0; i < formulas.size(); ++i) {
    if (levels[i] == kUnreached && strategy.sine > 0) continue;
    kept.push_back(formulas[i]);
    formulas[i]->set_distance(levels[i] == kUnreached ? beyond_last : levels[i]);
  }
  return kept;
}

}  // namespace margay

#include "prover/relevance/local_facts.h"

#include <algorithm>
#include <utility>

namespace margay {
namespace {

constexpr size_t kMostLocalFacts = 32;
constexpr size_t kMentionsPerGroundFact = 3;

struct Mentions {
  bool is_parameter() const {
    return places.size() <= kMostLocalFacts && places.size() <= kMentionsPerGroundFact * ground;
  }

  std::vector<uint32_t> places;  // No more are kept than it takes to know that there are too many.
  size_t ground = 0;
};

std::vector<Mentions> mentions_by_symbol(std::span<const IndexedFormula> premises) {
  std::vector<Mentions> all;
  for (uint32_t place = 0; place < premises.size(); ++place) {
    const IndexedFormula& premise = premises[place];
    if (premise.formula->role == Role::kDefinition) continue;
    for (const uint32_t symbol : premise.traits[kSymbolTrait]) {
      if (symbol >= all.size()) all.resize(size_t{symbol} + 1);
      if (all[symbol].places.size() <= kMostLocalFacts) all[symbol].places.push_back(place);
      all[symbol].ground += premise.variables == 0 ? 1 : 0;
    }
  }
  return all;
}

}  // namespace

std::vector<uint32_t> local_facts_among(std::span<const IndexedFormula> premises,
                                        const IndexedFormula& goal) {
  std::vector<Mentions> mentions = mentions_by_symbol(premises);
  std::vector<uint32_t> facts;
  const auto follow = [&](const IndexedFormula& formula) {
    for (const uint32_t symbol : formula.traits[kSymbolTrait]) {
      if (symbol >= mentions.size() || !mentions[symbol].is_parameter()) continue;
      for (const uint32_t place : std::exchange(mentions[symbol].places, {})) {
        if (facts.size() < kMostLocalFacts && std::ranges::count(facts, place) == 0)
          facts.push_back(place);
      }
    }
  };
  // The goal of a proof by contradiction is ⊥, and comes right after its last hypothesis.
  follow(goal.traits[kSymbolTrait].empty() && !premises.empty() ? premises.back() : goal);
  // NOLINTNEXTLINE(modernize-loop-convert): the list grows on the way.
  for (size_t next = 0; next < facts.size(); ++next) follow(premises[facts[next]]);
  return facts;
}

}  // namespace margay

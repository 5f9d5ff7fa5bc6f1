#include "prover/relevance/rankings.h"

#include <algorithm>
#include <numeric>

#include "prover/forest/forest.h"
#include "prover/relevance/mepo.h"
#include "prover/relevance/premise_features.h"
#include "prover/relevance/sine.h"

namespace margay {
namespace {

std::vector<uint32_t> by_learned_score(const PremiseIndex& index) {
  constexpr std::string_view kTrees =
#include "embedded/prover/relevance/forest.txt.inc"
      ;
  static const Forest forest(kTrees, kPremiseFeatureCount);
  std::vector<int32_t> scores;
  describe_premises(index, [&](auto features) { scores.push_back(forest.score(features)); });
  std::vector<uint32_t> places(scores.size());
  std::iota(places.begin(), places.end(), 0);
  std::ranges::stable_sort(places, std::greater(), [&](uint32_t place) { return scores[place]; });
  return places;
}

}  // namespace

const PremiseIndex& Rankings::index() {
  if (!index_) index_.emplace(premises_, goal_);
  return *index_;
}

std::vector<uint32_t> Rankings::leading_places(Ranking ranking) {
  switch (ranking) {
    case Ranking::kLearned:
      return by_learned_score(index());
    case Ranking::kSine:
      return spread_by_sine(index().graph()).taken();
    case Ranking::kMepo:
      return spread_by_mepo(index().graph()).taken();
    default:
      return {};
  }
}

std::span<const Formula* const> Rankings::order(Ranking ranking) {
  const auto [entry, is_new] = orders_.try_emplace(ranking);
  std::vector<const Formula*>& order = entry->second;
  if (!is_new) return order;
  std::vector<const Formula*> rest = premises_;
  for (const uint32_t place : leading_places(ranking)) {
    if (place < rest.size()) order.push_back(std::exchange(rest[place], nullptr));
  }
  std::ranges::copy_if(rest, std::back_inserter(order), [](auto* each) { return each != nullptr; });
  return order;
}

}  // namespace margay

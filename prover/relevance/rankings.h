// A problem's premises, the likeliest first, in several ways. Each ranking is computed once, so
// that a slice pays only for the premises that it takes.
//
// The learned one is in the manner of Piotrowski and Urban, "ATPboost: Learning Premise Selection
// in Binary Setting with ATP Feedback" (2018), but knows no premise and no symbol by name.
#pragma once

#include <map>
#include <optional>
#include <span>
#include <vector>

#include "prover/relevance/premise_index.h"
#include "prover/strategy/strategy.h"

namespace margay {

class Rankings {
 public:
  // Nothing is computed before it is asked for.
  Rankings(std::vector<const Formula*> premises, std::vector<const Formula*> goal)
      : premises_(std::move(premises)), goal_(std::move(goal)) {}

  // In the order of the input.
  std::span<const Formula* const> premises() const { return premises_; }
  // All of them.
  std::span<const Formula* const> order(Ranking ranking);
  const PremiseIndex& index();

 private:
  std::vector<uint32_t> leading_places(Ranking ranking);

  std::vector<const Formula*> premises_;
  std::vector<const Formula*> goal_;
  std::optional<PremiseIndex> index_;
  std::map<Ranking, std::vector<const Formula*>> orders_;
};

}  // namespace margay

// How unpromising a clause looks: its size, and its size with a discount for what the goal
// mentions.
#pragma once

#include <cstdint>
#include <vector>

#include "kernel/clause.h"
#include "prover/strategy/strategy.h"

namespace margay {

struct Weight {
  uint32_t plain = 0;
  uint32_t goal_directed = 0;
  uint32_t learned = 0;
};

class ClauseWeigher {
 public:
  explicit ClauseWeigher(const Strategy& strategy) : strategy_(strategy) {}

  void add_goal(const Clause& clause);
  Weight weigh(const Clause& clause) const;
  // Adds the noise that the strategy's seed asks for.
  Weight shake(Weight weight, const Clause& clause) const;

 private:
  Weight weigh(Term term) const;
  bool in_goal(Term term) const { return term->id < in_goal_.size() && in_goal_[term->id]; }

  const Strategy& strategy_;
  std::vector<bool> in_goal_;  // By term id: constants and ground terms.
};

}  // namespace margay

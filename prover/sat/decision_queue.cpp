#include "prover/sat/decision_queue.h"

#include <algorithm>

namespace margay {

void DecisionQueue::bump(uint32_t variable) {
  if (variable >= positions_.size()) positions_.resize(variable + 1);
  if (order_.size() > 2 * positions_.size()) {
    size_t kept = 0;
    for (size_t i = 0; i < order_.size(); ++i) {
      if (positions_[order_[i]] != i) continue;
      positions_[order_[i]] = static_cast<uint32_t>(kept);
      order_[kept++] = order_[i];
    }
    order_.resize(kept);
  }
  positions_[variable] = static_cast<uint32_t>(order_.size());
  order_.push_back(variable);
  rewind();
}

void DecisionQueue::bump_all(std::vector<uint32_t>& variables) {
  positions_.resize(std::max<size_t>(positions_.size(), std::ranges::max(variables) + 1));
  std::ranges::stable_sort(variables, {}, [&](uint32_t variable) { return positions_[variable]; });
  for (const uint32_t variable : variables) bump(variable);
}

std::optional<uint32_t> DecisionQueue::next(const SatSolver& solver) {
  for (; undecided_below_ > 0; --undecided_below_) {
    if (solver.is_open(2 * order_[undecided_below_ - 1])) return order_[undecided_below_ - 1];
  }
  return {};
}

}  // namespace margay

#include "prover/search/passive_set.h"

#include <algorithm>
#include <utility>

namespace margay {

PassiveSet::PassiveSet(const Strategy& strategy, SearchLog* log)
    : strategy_(strategy), log_(log), weigher_(strategy) {
  const auto add = [&](Criterion criterion, int turns) {
    if (turns > 0) queues_.push_back({criterion, turns});
    weighs_ |= turns > 0 && criterion != Criterion::kAge && criterion != Criterion::kModel;
  };
  add(Criterion::kAge, strategy.by_age);
  add(Criterion::kSize, strategy.by_size);
  add(Criterion::kGoal, strategy.by_goal);
  add(Criterion::kSupport, strategy.by_support);
  add(Criterion::kDepth, strategy.by_depth);
  add(Criterion::kNegative, strategy.by_negative);
  add(Criterion::kGround, strategy.by_ground);
  add(Criterion::kModel, strategy.by_model);
  if (queues_.empty()) add(Criterion::kAge, 1);
}

void PassiveSet::study(Terms& terms, const ClauseList& input) {
  if (strategy_.by_model > 0 || log_ != nullptr)
    guide_.emplace(terms, input, strategy_.model, log_);
  for (const Clause* clause : input) {
    if (clause->from_goal()) weigher_.add_goal(*clause);
  }
}

uint32_t PassiveSet::priority(Criterion criterion, const Clause& clause, Weight weight) {
  constexpr uint32_t kTier = 1U << 22;
  constexpr uint32_t kLastTier = 1000;
  const auto tiered = [&](uint32_t tier) {
    return std::min(tier, kLastTier) * kTier + std::min(weight.goal_directed, kTier - 1);
  };
  switch (criterion) {
    case Criterion::kAge:
      return clause.id();
    case Criterion::kSize:
      return weight.plain;
    case Criterion::kGoal:
      return weight.goal_directed;
    case Criterion::kSupport:
      return tiered(clause.from_goal() ? 0 : 1);
    case Criterion::kDepth:
      return tiered(clause.depth());
    case Criterion::kNegative:
      return tiered(std::ranges::any_of(clause.literals(), &Literal::positive) ? 1 : 0);
    case Criterion::kGround:
      return tiered(clause.variable_bound() == 0 ? 0 : 1);
    case Criterion::kModel:
      return weight.learned;
  }
  return 0;
}

// Each short clause that is given may shorten a long one, at the cost of copying it. If the long
// one waits for as many turns as it has literals, those steps become one.
void PassiveSet::push(const Clause* clause) {
  Weight weight = weighs_ ? weigher_.weigh(*clause) : Weight();
  if (guide_) weight.learned = guide_->cost(*clause);
  weight = weigher_.shake(weight, *clause);
  if (std::cmp_greater(clause->size(), strategy_.long_clause)) {
    delayed_.emplace(turns_ + clause->size(), std::pair(clause, weight));
  } else {
    enqueue(clause, weight);
  }
}

void PassiveSet::release_delayed() {
  while (!delayed_.empty() && (waiting_ == 0 || delayed_.begin()->first <= turns_)) {
    const auto [clause, weight] = delayed_.extract(delayed_.begin()).mapped();
    enqueue(clause, weight);
  }
}

void PassiveSet::enqueue(const Clause* clause, Weight weight) {
  for (Queue& queue : queues_) {
    queue.heap.push(uint64_t{priority(queue.criterion, *clause, weight)} << 32 | slots_.size());
  }
  slots_.push_back(clause);
  ++waiting_;
  sizes_.add(*clause);
}

// Spreads each queue's turns evenly over a round.
PassiveSet::Queue& PassiveSet::next_queue() {
  int round = 0;
  for (Queue& queue : queues_) {
    queue.credit += queue.turns;
    round += queue.turns;
  }
  Queue& richest = *std::ranges::max_element(queues_, {}, &Queue::credit);
  richest.credit -= round;
  return richest;
}

const Clause* PassiveSet::pop() {
  ++turns_;
  release_delayed();
  const Clause* clause = nullptr;
  if (!urgent_.empty()) {
    clause = urgent_.front();
    urgent_.pop();
  } else if (waiting_ > 0) {
    --waiting_;
    for (Queue& queue = next_queue(); clause == nullptr; queue.heap.pop()) {
      clause = std::exchange(slots_[static_cast<uint32_t>(queue.heap.top())], nullptr);
    }
    sizes_.remove(*clause);
  }
  if (guide_ && clause != nullptr) guide_->note_taken(*clause);
  return clause;
}

}  // namespace margay

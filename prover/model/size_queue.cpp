#include "prover/model/size_queue.h"

#include <algorithm>

namespace margay::finder {
namespace {

constexpr int64_t kFirstEffort = 500'000;
constexpr uint32_t kMostRetries = 16;

Sizes restricted(Sizes sizes, const SortSet& sorts) {
  for (size_t i = 0; i < sizes.size(); ++i) {
    if (!sorts[i]) sizes[i] = 0;
  }
  return sizes;
}

}  // namespace

int64_t Trial::effort() const { return kFirstEffort << (2 * std::min(retries, kMostRetries)); }

SizeQueue::SizeQueue(Sizes least, uint32_t most_growth)
    : least_(std::move(least)), most_growth_(most_growth) {
  offer(least_, 0);
  // Many sorts, growing one at a time, would take long to reach even two elements each.
  for (uint32_t step = 1; least_.size() > 2 && step <= std::min(most_growth, 3U); ++step) {
    Sizes even = least_;
    for (uint32_t& size : even) size += step;
    offer(even, 2 * step);
  }
}

std::optional<Trial> SizeQueue::next() {
  while (!waiting_.empty()) {
    Trial trial = std::move(waiting_.extract(waiting_.begin()).mapped());
    const SortSet* to_blame = known_blame(trial.sizes);
    if (to_blame == nullptr) return trial;
    grow(trial.sizes, *to_blame);
  }
  return std::nullopt;
}

void SizeQueue::rule_out(const Trial& trial, const SortSet& to_blame) {
  failures_[to_blame].insert(restricted(trial.sizes, to_blame));
  grow(trial.sizes, to_blame);
}

void SizeQueue::retry_later(Trial trial) {
  const Sizes sizes = trial.sizes;
  ++trial.retries;
  const uint32_t turn = growth(sizes) + trial.retries;
  waiting_.emplace(turn, std::move(trial));
  grow(sizes, SortSet(sizes.size(), true));
}

uint32_t SizeQueue::growth(const Sizes& sizes) const {
  uint32_t total = 0;
  for (size_t i = 0; i < sizes.size(); ++i) total += sizes[i] - least_[i];
  return total;
}

void SizeQueue::offer(const Sizes& sizes, uint32_t turn) {
  if (offered_.insert(sizes).second) waiting_.emplace(turn, Trial{sizes});
}

void SizeQueue::grow(const Sizes& sizes, const SortSet& sorts) {
  for (size_t i = 0; i < sizes.size(); ++i) {
    if (!sorts[i] || sizes[i] - least_[i] == most_growth_) continue;
    Sizes larger = sizes;
    ++larger[i];
    offer(larger, growth(larger));
  }
}

const SortSet* SizeQueue::known_blame(const Sizes& sizes) const {
  for (const auto& [sorts, failed] : failures_) {
    if (failed.contains(restricted(sizes, sorts))) return &sorts;
  }
  return nullptr;
}

}  // namespace margay::finder

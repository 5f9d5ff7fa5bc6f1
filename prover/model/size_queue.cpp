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

std::pair<uint32_t, Sizes> by_largest(const Sizes& sizes) {
  return {sizes.empty() ? 1 : std::ranges::max(sizes), sizes};
}

}  // namespace

int64_t Trial::effort() const { return kFirstEffort << (2 * std::min(retries, kMostRetries)); }

SizeQueue::SizeQueue(std::vector<SizeRange> ranges, Retry retry)
    : ranges_(std::move(ranges)), retry_(retry) {
  Sizes least;
  for (const SizeRange& range : ranges_) least.push_back(range.least);
  offer(least, 0);
}

SizeQueue SizeQueue::afresh() const {
  SizeQueue queue(ranges_, retry_);
  queue.failures_ = failures_;
  return queue;
}

void SizeQueue::offer_even_growth() {
  for (uint32_t step = 1; ranges_.size() > 2 && step <= 3; ++step) {
    Sizes even;
    for (const SizeRange& range : ranges_) {
      if (range.least > range.greatest) return;
      even.push_back(std::min(range.least + step, range.greatest));
    }
    offer(even, 2 * step);
  }
}

std::optional<Trial> SizeQueue::next() {
  while (!waiting_.empty()) {
    Trial trial = std::move(waiting_.extract(waiting_.begin()).mapped());
    const SortSet* to_blame = known_blame(trial.sizes);
    if (to_blame == nullptr) return trial;
    close(trial.sizes, *to_blame);
  }
  return std::nullopt;
}

void SizeQueue::rule_out(const Trial& trial, const SortSet& to_blame) {
  failures_[to_blame].insert(restricted(trial.sizes, to_blame));
  close(trial.sizes, to_blame);
}

void SizeQueue::close(const Sizes& sizes, const SortSet& to_blame) {
  open_.erase(by_largest(sizes));
  grow(sizes, to_blame);
}

void SizeQueue::retry_later(Trial trial) {
  ++trial.retries;
  const uint32_t yields = retry_ == Retry::kSoon ? 0 : trial.retries - 1;
  waiting_.emplace(std::pair(growth(trial.sizes) + trial.retries + yields, yields), trial);
  go_beyond(trial);
}

void SizeQueue::go_beyond(const Trial& trial) {
  grow(trial.sizes, SortSet(trial.sizes.size(), true));
}

uint32_t SizeQueue::size_ruled_out() const {
  if (!open_.empty()) return open_.begin()->first - 1;
  uint32_t largest = 0;
  for (const SizeRange& range : ranges_) largest = std::max(largest, range.greatest);
  return largest;
}

uint32_t SizeQueue::growth(const Sizes& sizes) const {
  uint32_t total = 0;
  for (size_t i = 0; i < sizes.size(); ++i) total += sizes[i] - ranges_[i].least;
  return total;
}

void SizeQueue::offer(const Sizes& sizes, uint32_t turn) {
  bool is_to_be_tried = true;
  for (size_t i = 0; i < sizes.size(); ++i) {
    if (sizes[i] <= ranges_[i].greatest) continue;
    if (ranges_[i].is_final) return;
    is_to_be_tried = false;
  }
  if (!offered_.insert(sizes).second) return;
  open_.insert(by_largest(sizes));
  if (is_to_be_tried) waiting_.emplace(std::pair(turn, 0), Trial{sizes});
}

void SizeQueue::grow(const Sizes& sizes, const SortSet& sorts) {
  for (size_t i = 0; i < sizes.size(); ++i) {
    if (!sorts[i]) continue;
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

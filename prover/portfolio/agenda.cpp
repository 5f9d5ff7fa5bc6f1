#include "prover/portfolio/agenda.h"

#include <algorithm>

namespace margay {
namespace {

// In less, a worker would hardly get past being forked.
constexpr double kShortestSliceSeconds = 0.005;

// A search is deterministic: a second run learns nothing unless it is clearly longer.
constexpr double kRerunGrowth = 2;

}  // namespace

const Slice& Agenda::next(double core_seconds) {
  if (planned_.empty()) plan_round(core_seconds);
  return planned_.front();
}

Slice Agenda::take(double core_seconds) {
  Slice slice = next(core_seconds);
  double planned_seconds = 0;
  for (const Slice& planned : planned_) planned_seconds += planned.seconds;

  planned_.pop_front();
  const double share = planned_seconds > 0 ? slice.seconds / planned_seconds : 1;
  slice.seconds = std::max(share * core_seconds, kShortestSliceSeconds);
  return slice;
}

// As many as can grow enough, in the schedule's order; failing that, the one that had least.
void Agenda::plan_round(double core_seconds) {
  std::vector<Slice> left_out;
  for (const Slice& slice : cut_off_) {
    if (kRerunGrowth * slice.seconds <= core_seconds) {
      core_seconds -= kRerunGrowth * slice.seconds;
      planned_.push_back(slice);
    } else {
      left_out.push_back(slice);
    }
  }
  if (planned_.empty()) {
    const auto shortest =
        std::min_element(left_out.begin(), left_out.end(),
                         [](const Slice& a, const Slice& b) { return a.seconds < b.seconds; });
    planned_.push_back(*shortest);
    left_out.erase(shortest);
  }
  cut_off_ = std::move(left_out);
}

}  // namespace margay

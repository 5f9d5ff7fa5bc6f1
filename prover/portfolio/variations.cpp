#include "prover/portfolio/variations.h"

#include <numeric>

#include "kernel/scramble.h"

namespace margay {

Slice Variations::next() {
  constexpr size_t kLeadingSlices = 12;
  constexpr uint64_t kOneSettingIn = 4;
  // One in so many draws on the lemmas and the useful premises of those before.
  constexpr size_t kSlicesPerHeir = 3;
  constexpr int kSlicesDrawnOn = 3;

  const size_t number = count_++;
  Strategy strategy = tuned_[(1 + number / 2 % kLeadingSlices) % tuned_.size()].strategy;
  uint64_t random = scramble(number);
  const Strategy& donor = tuned_[random % tuned_.size()].strategy;
  for (const StrategyOption& option : strategy_options()) {
    random = scramble(random);
    if (number % 2 == 1 && random % kOneSettingIn == 0) option.set(strategy, option.get(donor));
  }
  if (scramble(random) % kSlicesPerHeir == 0 && strategy.engine == EngineKind::kSaturation) {
    strategy.draw = kSlicesDrawnOn;
    strategy.feedback = strategy.premises;
  }
  strategy.seed = static_cast<int>(number) + 1;
  return {strategy, next_seconds()};
}

// A length joins in once a slice of it is a small part of what has passed.
double Variations::next_seconds() {
  constexpr double kPassedPerSlice = 8;
  const double passed = std::reduce(seconds_by_length_.begin(), seconds_by_length_.end());
  size_t chosen = 0;
  for (size_t i = 1; i < kLengths.size() && kPassedPerSlice * kLengths[i] <= passed; ++i) {
    if (seconds_by_length_[i] < seconds_by_length_[chosen]) chosen = i;
  }
  seconds_by_length_[chosen] += kLengths[chosen];
  return kLengths[chosen];
}

}  // namespace margay

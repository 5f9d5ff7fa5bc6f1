// What a run tries once its table is used up. A search is deterministic, so the same strategy again
// would first repeat itself. Instead, one of the leading strategies is shaken, and every other time
// takes some settings from any other.
//
// In the recorded runs, a second gains about as much in slices of 3 s as in short ones. So each
// length gets the same time, as in Luby, Sinclair and Zuckerman, "Optimal Speedup of Las Vegas
// Algorithms" (1993).
#pragma once

#include <array>
#include <cstddef>
#include <utility>
#include <vector>

#include "prover/portfolio/schedule.h"

namespace margay {

class Variations {
 public:
  explicit Variations(std::vector<Slice> tuned) : tuned_(std::move(tuned)) {}

  Slice next();

 private:
  static constexpr std::array kLengths = {0.25, 1.0, 4.0, 16.0};

  double next_seconds();

  std::vector<Slice> tuned_;
  size_t count_ = 0;
  std::array<double, kLengths.size()> seconds_by_length_{};
};

}  // namespace margay

// The checker's limits. A short text can demand a tower of reductions, and is then refused
// rather than left to exhaust the stack, the memory or the user.
#pragma once

#include <cstddef>
#include <cstdint>
#include <string>

#include "trusted/check/fault.h"

namespace margay::check {

inline constexpr size_t kMaxFileMegabytes = 256;
inline constexpr int kMaxDepth = 500'000;
inline constexpr size_t kMaxTerms = 50'000'000;
inline constexpr int64_t kStepsPerByte = 500;

class Budget {
 public:
  void grant_for_text(size_t bytes) { steps_left_ += kStepsPerByte * static_cast<int64_t>(bytes); }

  void spend_step() {
    if (--steps_left_ < 0) {
      throw Fault{"over the checker's limit of " + std::to_string(kStepsPerByte) +
                  " steps of computation for each byte of text"};
    }
  }

  // Every recursive function holds one of these.
  class Level {
   public:
    explicit Level(Budget& budget) : budget_(budget) {
      budget_.spend_step();
      if (++budget_.depth_ > kMaxDepth) {
        throw Fault{"nested deeper than the checker's limit of " + std::to_string(kMaxDepth)};
      }
    }
    Level(const Level&) = delete;
    Level& operator=(const Level&) = delete;
    ~Level() { --budget_.depth_; }

   private:
    Budget& budget_;
  };

 private:
  int64_t steps_left_ = 0;
  int depth_ = 0;
};

}  // namespace margay::check

// Limits on one attempt. They count work rather than time, so that the same problem always gives
// the same model.
#pragma once

#include <cstdint>

namespace margay::finder {

// The attempt may yet succeed with more effort.
struct OutOfEffort {};
// The attempt would not fit in memory, and neither would one with larger domains.
struct TooLarge {};

// A unit is about the work of handling one literal.
class Effort {
 public:
  explicit Effort(int64_t units) : allowed_(units), left_(units) {}
  static Effort unlimited() { return Effort(INT64_MAX); }

  [[nodiscard]] bool try_spend(uint64_t units) {
    left_ -= static_cast<int64_t>(units);
    return left_ >= 0;
  }
  void spend(uint64_t units) {
    if (!try_spend(units)) throw OutOfEffort();
  }
  int64_t spent() const { return allowed_ - left_; }

 private:
  int64_t allowed_;
  int64_t left_;
};

}  // namespace margay::finder

// A place in shared memory for one hint. The first worker that has one takes it.
#pragma once

#include <array>
#include <atomic>
#include <string>
#include <vector>

namespace margay {

// Values that look like a counterexample, and why they are not confirmed.
struct HintText {
  std::vector<std::string> values;
  std::string doubt;  // Empty if there is no hint.
};

class HintSlot {
 public:
  // False if the slot was taken, or there is nothing to show. Values beyond a few thousand
  // characters are dropped.
  bool put(const HintText& hint);
  // Only for the worker that has filled it.
  void clear();
  HintText get() const;

 private:
  std::atomic_flag is_taken_;
  std::atomic<bool> is_filled_ = false;
  std::array<char, 4096> text_{};  // A line for the doubt, and one for each value.
};

}  // namespace margay

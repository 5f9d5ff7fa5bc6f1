// A hash of a number that is the same in every run and on every machine, unlike Abseil's.
#pragma once

#include <cstdint>

namespace margay {

inline uint64_t scramble(uint64_t value) {
  constexpr uint64_t kMultiplier = 0x9E3779B97F4A7C15;
  value = (value + 1) * kMultiplier;
  value = (value ^ value >> 32) * kMultiplier;
  return value ^ value >> 29;
}

}  // namespace margay

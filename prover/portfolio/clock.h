// Wall-clock time, in the seconds that limits and slices are given in.
#pragma once

#include <algorithm>
#include <chrono>
#include <cmath>

namespace margay {

// Seconds since a moment in the past that all processes agree on.
inline double seconds_now() {
  return std::chrono::duration<double>(std::chrono::steady_clock::now().time_since_epoch()).count();
}

// A timeout for poll(2) that ends at `moment`, or after a minute if that is sooner.
inline int milliseconds_until(double moment) {
  return static_cast<int>(std::ceil(std::clamp(moment - seconds_now(), 0.0, 60.0) * 1000));
}

}  // namespace margay

// The order in which automorphisms are guessed: small sizes and long cycles first. A guess that is
// hard to decide comes back later, with more effort.
#pragma once

#include <cstdint>
#include <map>
#include <optional>

#include "prover/model/rotation.h"
#include "prover/model/size_queue.h"

namespace margay::finder {

struct Guess {
  Trial trial;
  Rotation rotation;
};

class RotationQueue {
 public:
  // For the one sort of a problem that suits_rotations().
  explicit RotationQueue(SizeRange range) : next_size_(range.least), greatest_(range.greatest) {}

  // With more than `size_ruled_out` elements.
  std::optional<Guess> next(uint32_t size_ruled_out);
  void retry_later(Guess guess);

 private:
  void offer(const Guess& guess);

  uint32_t next_size_;
  uint32_t greatest_;
  std::multimap<uint32_t, Guess> waiting_;  // By turn.
};

}  // namespace margay::finder

#include "prover/model/rotation_queue.h"

#include <utility>

namespace margay::finder {
namespace {

constexpr uint32_t kMostFixed = 2;
constexpr uint32_t kTurnsBeforeRetry = 2;

}  // namespace

std::optional<Guess> RotationQueue::next(uint32_t size_ruled_out) {
  while (true) {
    // No guess has its turn before its size.
    for (; next_size_ <= greatest_ && (waiting_.empty() || next_size_ < waiting_.begin()->first);
         ++next_size_) {
      for (uint32_t length = next_size_; length > 1; --length) {
        const uint32_t fixed = next_size_ % length;
        if (fixed <= kMostFixed) offer({Trial{{next_size_}}, {fixed, length}});
      }
    }
    if (waiting_.empty()) return std::nullopt;
    Guess guess = std::move(waiting_.extract(waiting_.begin()).mapped());
    if (guess.trial.sizes[0] > size_ruled_out) return guess;
  }
}

void RotationQueue::retry_later(Guess guess) {
  ++guess.trial.retries;
  offer(guess);
}

// The more orbits there are, the less a guess saves.
void RotationQueue::offer(const Guess& guess) {
  const uint32_t size = guess.trial.sizes[0];
  const uint32_t orbits = guess.rotation.fixed + size / guess.rotation.length;
  waiting_.emplace(size + orbits + kTurnsBeforeRetry * guess.trial.retries, guess);
}

}  // namespace margay::finder

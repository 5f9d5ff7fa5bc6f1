// Which slice of a schedule runs next, and for how long. Slices often end early, so the time that
// is left is shared out anew before each one.
#pragma once

#include <deque>
#include <vector>

#include "prover/portfolio/schedule.h"

namespace margay {

class Agenda {
 public:
  explicit Agenda(const std::vector<Slice>& schedule)
      : planned_(schedule.begin(), schedule.end()) {}

  // Whether a slice of this round has yet to start. If not, there is no point in cutting one off.
  bool has_planned() const { return !planned_.empty(); }
  bool empty() const { return planned_.empty() && cut_off_.empty(); }

  // What take() would give, but for its seconds.
  const Slice& next(double core_seconds);
  // The next slice, with its share of the `core_seconds` that no running slice has a claim to.
  Slice take(double core_seconds);

  // `slice` was stopped after its seconds, and may get more in a later round.
  void cut_off(const Slice& slice) { cut_off_.push_back(slice); }
  // `slice` was stopped before its seconds were over, and starts again at the end of this round.
  void postpone(const Slice& slice) { planned_.push_back(slice); }

 private:
  void plan_round(double core_seconds);

  std::deque<Slice> planned_;
  std::vector<Slice> cut_off_;
};

}  // namespace margay

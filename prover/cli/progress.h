// One line on a terminal that says how the search is going, and is gone afterwards.
#pragma once

#include "prover/portfolio/board.h"

namespace margay {

class ProgressLine {
 public:
  ProgressLine(const Board& board, double start);
  ~ProgressLine();
  ProgressLine(const ProgressLine&) = delete;
  ProgressLine& operator=(const ProgressLine&) = delete;

  // When refresh() next has something to do: never, unless standard error is a terminal.
  double next_refresh() const { return next_refresh_; }
  void refresh();

 private:
  const Board& board_;
  double start_;
  double next_refresh_;
  bool shown_ = false;
};

}  // namespace margay

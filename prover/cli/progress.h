// One line on a terminal that says how the work is going, and is gone afterwards.
#pragma once

#include <absl/functional/function_ref.h>

#include <string>

#include "prover/portfolio/board.h"

namespace margay {

class ProgressLine {
 public:
  explicit ProgressLine(bool is_wanted);
  ~ProgressLine() { erase(); }
  ProgressLine(const ProgressLine&) = delete;
  ProgressLine& operator=(const ProgressLine&) = delete;

  // When refresh() next has something to do: never, unless standard error is a terminal.
  double next_refresh() const { return next_refresh_; }
  // Shows nothing for an empty text.
  void refresh(absl::FunctionRef<std::string()> text);
  void erase();

 private:
  double next_refresh_;
  bool shown_ = false;
};

std::string search_progress(const Board& board, double start);

}  // namespace margay

#include "prover/cli/progress.h"

#include <absl/strings/str_format.h>
#include <poll.h>
#include <sys/ioctl.h>

#include <cstdlib>
#include <limits>

#include "prover/portfolio/clock.h"
#include "prover/portfolio/descriptor.h"

namespace margay {
namespace {

constexpr double kRefreshSeconds = 0.2;
constexpr const char* kEraseLine = "\r\x1b[K";

bool terminal_can_redraw() {
  const char* terminal = std::getenv("TERM");
  return isatty(STDERR_FILENO) == 1 &&
         (terminal == nullptr || std::string_view(terminal) != "dumb");
}

// Not from the background, and not if the terminal is stopped: the deadline must not wait for it.
bool terminal_takes_output() {
  const pid_t foreground = tcgetpgrp(STDERR_FILENO);
  pollfd terminal{STDERR_FILENO, POLLOUT, 0};
  return (foreground <= 0 || foreground == getpgrp()) && poll(&terminal, 1, 0) == 1;
}

size_t terminal_columns() {
  winsize size{};
  return ioctl(STDERR_FILENO, TIOCGWINSZ, &size) == 0 && size.ws_col > 0 ? size.ws_col : 80;
}

}  // namespace

ProgressLine::ProgressLine(const Board& board, double start)
    : board_(board),
      start_(start),
      next_refresh_(terminal_can_redraw() ? start + kRefreshSeconds
                                          : std::numeric_limits<double>::infinity()) {}

ProgressLine::~ProgressLine() {
  if (shown_ && terminal_takes_output()) write_fully(STDERR_FILENO, kEraseLine);
}

void ProgressLine::refresh() {
  const double now = seconds_now();
  if (now < next_refresh_) return;
  next_refresh_ = now + kRefreshSeconds;
  // Before the first slice, the user may still be typing the problem.
  if (board_.slices_begun() == 0 || !terminal_takes_output()) return;

  const Statistics total = board_.total();
  const std::string line = absl::StrFormat("%.1f s | %d clauses, %d processed | strategy %d: %s",
                                           now - start_, total.generated, total.processed,
                                           board_.slices_begun(), board_.latest_strategy());
  write_fully(STDERR_FILENO, kEraseLine + line.substr(0, terminal_columns() - 1));
  shown_ = true;
}

}  // namespace margay

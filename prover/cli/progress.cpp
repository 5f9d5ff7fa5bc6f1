#include "prover/cli/progress.h"

#include <absl/strings/str_format.h>
#include <poll.h>
#include <sys/ioctl.h>

#include <cstdlib>
#include <limits>
#include <utility>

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

ProgressLine::ProgressLine(bool is_wanted)
    : next_refresh_(is_wanted && terminal_can_redraw() ? seconds_now() + kRefreshSeconds
                                                       : std::numeric_limits<double>::infinity()) {}

void ProgressLine::erase() {
  if (std::exchange(shown_, false) && terminal_takes_output())
    write_fully(STDERR_FILENO, kEraseLine);
}

void ProgressLine::refresh(absl::FunctionRef<std::string()> text) {
  const double now = seconds_now();
  if (now < next_refresh_) return;
  next_refresh_ = now + kRefreshSeconds;
  const std::string line = text();
  if (line.empty() || !terminal_takes_output()) return;
  write_fully(STDERR_FILENO, kEraseLine + line.substr(0, terminal_columns() - 1));
  shown_ = true;
}

std::string search_progress(const Board& board, double start) {
  // Before the first slice, the user may still be typing the problem.
  if (board.slices_begun() == 0) return "";
  const Statistics total = board.total();
  return absl::StrFormat("%.1f s | %d clauses, %d processed | strategy %d: %s",
                         seconds_now() - start, total.generated, total.processed,
                         board.slices_begun(), board.latest_strategy());
}

}  // namespace margay

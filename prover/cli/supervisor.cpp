#include "prover/cli/supervisor.h"

#include <absl/strings/str_cat.h>
#include <fcntl.h>
#include <poll.h>
#include <sys/prctl.h>
#include <sys/resource.h>
#include <sys/signalfd.h>
#include <sys/wait.h>

#include <algorithm>
#include <array>
#include <climits>
#include <csignal>
#include <utility>
#include <vector>

#include "prover/cli/progress.h"
#include "prover/portfolio/address_space.h"
#include "prover/portfolio/clock.h"

namespace margay {
namespace {

// The kernel frees a killed worker's memory well within this. If not, it goes on without us.
constexpr double kTeardownSeconds = 0.12;
// How long a reader may keep us waiting once a signal has come.
constexpr int kLastWordsMilliseconds = 50;

sigset_t set_of_signals(std::initializer_list<int> signals) {
  sigset_t set;
  sigemptyset(&set);
  for (const int signal : signals) sigaddset(&set, signal);
  return set;
}

sigset_t stopping_signals() { return set_of_signals({SIGTERM, SIGINT, SIGXCPU, SIGALRM}); }

// Otherwise a descriptor of ours would take the number of a closed standard stream.
void open_missing_streams() {
  for (const int stream : {STDIN_FILENO, STDOUT_FILENO, STDERR_FILENO}) {
    if (fcntl(stream, F_GETFD) < 0) open("/dev/null", O_RDWR);
  }
}

Report report_of_fate(const Fate& fate) {
  switch (fate.kind) {
    case Fate::Kind::kAnswered:
      return from_wire<Report>(fate.text);
    case Fate::Kind::kGaveUp:
      return {Status::kGaveUp};
    case Fate::Kind::kOutOfMemory:
      return {Status::kMemoryOut};
    case Fate::Kind::kOutOfCpuTime:
      return {Status::kTimeout};
    case Fate::Kind::kDied:
      break;
  }
  return {Status::kError, "internal error: " + fate.text};
}

Report report_of_signal(int signal) {
  switch (signal) {
    case SIGXCPU:
      return {Status::kTimeout, "Stopped by SIGXCPU."};
    case SIGALRM:
      return {Status::kTimeout, "Stopped by SIGALRM."};
    case SIGINT:
      return {Status::kGaveUp, "Stopped by SIGINT.", Reason::kInterrupted};
    default:
      return {Status::kGaveUp, "Stopped by SIGTERM.", Reason::kInterrupted};
  }
}

// An offer is an answer that was to be improved, or else holds only the problem's warnings.
Report with_offer(Report report, Report offered) {
  if (!is_answer(offered.status)) {
    if (report.warnings.empty()) report.warnings = std::move(offered.warnings);
    return report;
  }
  if (!report.message.empty()) offered.warnings.push_back({kCutShort, report.message});
  return offered;
}

}  // namespace

Supervisor::Supervisor(Place place) : place_(place) {
  open_missing_streams();
  std::signal(SIGPIPE, SIG_IGN);  // These two are dealt with as failures to write.
  std::signal(SIGXFSZ, SIG_IGN);
  std::signal(SIGCHLD, SIG_DFL);  // If inherited as ignored, no cause of death could be learnt.
  const rlimit no_core_files{0, 0};
  setrlimit(RLIMIT_CORE, &no_core_files);
  prctl(PR_SET_CHILD_SUBREAPER, 1);  // Orphaned workers come to us, and so does their CPU time.

  // Children inherit the mask, so a signal to the whole process group is ours alone to answer.
  sigset_t signals = stopping_signals();
  signals_ = Descriptor(or_throw(signalfd(-1, &signals, SFD_CLOEXEC), "cannot watch for signals"));
  sigaddset(&signals, SIGCHLD);
  sigprocmask(SIG_BLOCK, &signals, nullptr);
}

Supervisor::~Supervisor() {
  const double give_up = seconds_now() + kTeardownSeconds;
  const sigset_t child_ended = set_of_signals({SIGCHLD});
  for (pid_t reaped = 0; (reaped = waitpid(-1, nullptr, WNOHANG)) >= 0;) {
    if (reaped > 0) continue;
    const timespec patience{0, milliseconds_until(give_up) * 1'000'000L};
    if (sigtimedwait(&child_ended, nullptr, &patience) < 0) return;
  }
}

void Supervisor::release_signals() {
  const sigset_t signals = stopping_signals();
  sigprocmask(SIG_UNBLOCK, &signals, nullptr);
}

Report Supervisor::run(absl::FunctionRef<void(const Reply&)> job, const Request& request,
                       const Board& board) {
  while (waitpid(-1, nullptr, WNOHANG) > 0) continue;  // What earlier runs have left.
  Child child([&](const Reply& reply) {
    if (request.virtual_memory_bytes) limit_address_space(*request.virtual_memory_bytes);
    job(reply);
  });
  std::string offer;
  Report report = watch(child, request, board, offer);
  child.abandon();
  if (is_answer(report.status) || offer.empty()) return report;
  return with_offer(std::move(report), from_wire<Report>(offer));
}

Report Supervisor::watch(Child& child, const Request& request, const Board& board,
                         std::string& offer) {
  const double deadline = request.start + request.seconds;
  ProgressLine progress(place_ == Place::kTop);
  while (true) {
    // The portfolio sees to the workers, but not to reading and checking.
    const bool watch_memory = request.memory_bytes.has_value();
    double wake_up = std::min(deadline, progress.next_refresh());
    if (watch_memory) wake_up = std::min(wake_up, seconds_now() + kMemoryWatchSeconds);

    pollfd from_child{child.descriptor(), POLLIN, 0};
    const int signal = wait({&from_child, 1}, wake_up);
    if (signal != 0) return report_of_signal(signal);
    if (from_child.revents != 0) {
      const std::optional<Fate> fate = child.receive();
      for (std::string& text : child.take_offers()) offer = std::move(text);
      if (fate) return report_of_fate(*fate);
      continue;  // An answer that is on its way was found in time.
    }
    if (seconds_now() >= deadline) return {Status::kTimeout};
    if (watch_memory && resident_bytes(child.pid()) > *request.memory_bytes) {
      return {Status::kMemoryOut};
    }
    progress.refresh([&] { return search_progress(board, request.start); });
  }
}

int Supervisor::wait(std::span<pollfd> children, double wake_up) {
  std::vector<pollfd> events(children.begin(), children.end());
  events.push_back({signals_.get(), POLLIN, 0});
  events.push_back({place_ == Place::kTop ? STDOUT_FILENO : -1, 0, 0});
  poll(events.data(), events.size(), milliseconds_until(wake_up));
  std::copy_n(events.begin(), children.size(), children.begin());
  if (std::ranges::any_of(children, &pollfd::revents)) return 0;
  if (events[children.size()].revents != 0) {
    signalled_ = true;
    signalfd_siginfo received{};
    or_throw(read(signals_.get(), &received, sizeof received), "cannot read a signal");
    return static_cast<int>(received.ssi_signo);
  }
  if (events.back().revents != 0) throw OutputClosed();
  return 0;
}

void Supervisor::print(std::string_view text) {
  while (!text.empty()) {
    std::array<pollfd, 2> events{{{STDOUT_FILENO, POLLOUT, 0}, {signals_.get(), POLLIN, 0}}};
    const int ready = signalled_ ? poll(events.data(), 1, kLastWordsMilliseconds)
                                 : poll(events.data(), events.size(), -1);
    if (ready == 0) throw OutputClosed();
    if (events[1].revents != 0) signalled_ = true;
    if (events[0].revents == 0) continue;

    // A pipe that is ready takes this much without blocking.
    const ssize_t written =
        write(STDOUT_FILENO, text.data(), std::min<size_t>(text.size(), PIPE_BUF));
    if (written < 0 && errno == EPIPE) throw OutputClosed();
    if (written < 0 && (errno == EINTR || errno == EAGAIN)) continue;
    text.remove_prefix(or_throw(written, "cannot write to standard output"));
  }
}

}  // namespace margay

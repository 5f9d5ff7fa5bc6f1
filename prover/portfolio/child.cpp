#include "prover/portfolio/child.h"

#include <absl/strings/str_cat.h>
#include <fcntl.h>
#include <sys/prctl.h>
#include <sys/wait.h>

#include <array>
#include <csignal>
#include <cstdlib>
#include <cstring>
#include <new>
#include <utility>

namespace margay {
namespace {

// Comes before the text, so that a child that dies half way is not taken to have answered.
struct FateHeader {
  uint64_t kind;
  uint64_t size;
};

constexpr uint64_t kOffer = UINT64_MAX;  // In place of a kind of fate.
constexpr int kOutOfMemoryExitCode = ENOMEM;

bool write_message(int descriptor, uint64_t kind, std::string_view text) {
  const FateHeader header{kind, text.size()};
  return write_fully(descriptor, {reinterpret_cast<const char*>(&header), sizeof header}) &&
         write_fully(descriptor, text);
}

[[noreturn]] void exit_out_of_memory() { _exit(kOutOfMemoryExitCode); }

[[noreturn]] void live_as_child(pid_t parent, const Reply& reply,
                                absl::FunctionRef<void(const Reply&)> body) {
  prctl(PR_SET_PDEATHSIG, SIGKILL);
  if (getppid() != parent) _exit(EXIT_FAILURE);  // The parent died before the line above.
  dup2(STDERR_FILENO, STDOUT_FILENO);
  std::set_new_handler(exit_out_of_memory);

  // The kernel limits CPU time process by process, so only the child can learn that its is up.
  sigset_t cpu_limit;
  sigemptyset(&cpu_limit);
  sigaddset(&cpu_limit, SIGXCPU);
  sigprocmask(SIG_UNBLOCK, &cpu_limit, nullptr);

  try {
    body(reply);
    reply.give_up();
  } catch (const std::bad_alloc&) {
    exit_out_of_memory();
  } catch (const std::exception& error) {
    reply.send(error.what(), Fate::Kind::kDied);
  } catch (...) {
    reply.send("unknown exception", Fate::Kind::kDied);
  }
}

Fate fate_of_silent_child(int status) {
  if (WIFSIGNALED(status)) {
    if (WTERMSIG(status) == SIGXCPU) return {Fate::Kind::kOutOfCpuTime};
    return {Fate::Kind::kDied, strsignal(WTERMSIG(status))};
  }
  if (WEXITSTATUS(status) == kOutOfMemoryExitCode) return {Fate::Kind::kOutOfMemory};
  return {Fate::Kind::kDied, absl::StrCat("exit code ", WEXITSTATUS(status))};
}

size_t size_from_statm(pid_t pid, int field) {
  const Descriptor file(open(absl::StrCat("/proc/", pid, "/statm").c_str(), O_RDONLY | O_CLOEXEC));
  std::array<char, 128> text{};
  if (read(file.get(), text.data(), text.size() - 1) <= 0) return 0;
  size_t pages = 0;
  for (char* rest = text.data(); field >= 0; --field) pages = std::strtoull(rest, &rest, 10);
  return pages * sysconf(_SC_PAGESIZE);
}

}  // namespace

void Reply::send(std::string_view text, Fate::Kind kind) const {
  _exit(write_message(descriptor_, static_cast<uint64_t>(kind), text) ? EXIT_SUCCESS
                                                                      : EXIT_FAILURE);
}

void Reply::offer(std::string_view text) const {
  if (!write_message(descriptor_, kOffer, text)) _exit(EXIT_FAILURE);
}

Child::Child(absl::FunctionRef<void(const Reply&)> body) {
  std::array<int, 2> ends{};
  or_throw(pipe2(ends.data(), O_CLOEXEC), "cannot open a pipe");
  pipe_ = Descriptor(ends[0]);
  const Descriptor child_end(ends[1]);
  const pid_t parent = getpid();
  pid_ = or_throw(fork(), "cannot start a process");
  if (pid_ == 0) live_as_child(parent, Reply(child_end.get()), body);
}

Child::~Child() {
  kill();
  if (pid_ != 0) reap();
}

std::optional<Fate> Child::receive() {
  std::array<char, size_t{1} << 16> buffer;
  const ssize_t count = read(pipe_.get(), buffer.data(), buffer.size());
  if (count < 0 && errno == EINTR) return std::nullopt;
  if (count <= 0) {
    kill();
    return fate_of_silent_child(reap());
  }
  received_.append(buffer.data(), count);

  FateHeader header{};
  while (received_.size() >= sizeof header) {
    std::memcpy(&header, received_.data(), sizeof header);
    received_.reserve(sizeof header + header.size);  // A large answer is held only once.
    if (received_.size() - sizeof header < header.size) break;
    received_.erase(0, sizeof header);
    if (header.kind != kOffer)
      return Fate{static_cast<Fate::Kind>(header.kind), std::move(received_)};
    offers_.push_back(received_.substr(0, header.size));
    received_.erase(0, header.size);
  }
  return std::nullopt;
}

void Child::kill() const {
  if (pid_ != 0) ::kill(pid_, SIGKILL);
}

void Child::abandon() {
  kill();
  pid_ = 0;
}

int Child::reap() {
  int status = 0;
  while (waitpid(pid_, &status, 0) < 0 && errno == EINTR) continue;
  pid_ = 0;
  return status;
}

size_t virtual_bytes(pid_t pid) { return size_from_statm(pid, 0); }
size_t resident_bytes(pid_t pid) { return size_from_statm(pid, 1); }

}  // namespace margay

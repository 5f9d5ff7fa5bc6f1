#include "prover/portfolio/address_space.h"

#include <absl/cleanup/cleanup.h>
#include <sys/resource.h>
#include <sys/wait.h>
#include <unistd.h>

#include <algorithm>
#include <csignal>
#include <new>

namespace margay {
namespace {

constexpr pid_t kThisProcess = 0;
constexpr size_t kSmallestGrant = size_t{8} << 20;
// With less beyond its copy of the problem, a search would be out of memory at once.
constexpr size_t kSmallestSearchBytes = size_t{64} << 20;
// This part of the limit is kept for passing an answer on.
constexpr size_t kAnswerShare = 16;

size_t remaining_after(size_t taken, size_t bytes) { return bytes - std::min(bytes, taken); }

size_t address_limit_of(pid_t process) {
  rlimit limit{};
  prlimit(process, RLIMIT_AS, nullptr, &limit);
  return limit.rlim_cur;
}

void set_address_limit(pid_t process, size_t bytes) {
  rlimit limit{};
  if (prlimit(process, RLIMIT_AS, nullptr, &limit) != 0) return;  // It has just ended.
  limit.rlim_cur = bytes;
  prlimit(process, RLIMIT_AS, &limit, nullptr);
}

// The allocation is tried again when the worker goes on.
void wait_for_allowance() { std::raise(SIGSTOP); }

bool waits_for_allowance(pid_t worker) {
  siginfo_t news{};
  return waitid(P_PID, worker, &news, WSTOPPED | WNOHANG | WNOWAIT) == 0 && news.si_pid == worker;
}

}  // namespace

AddressSpace::AddressSpace(size_t limit, size_t lanes)
    : own_bytes_(virtual_bytes(getpid())),
      room_(remaining_after(own_bytes_ + virtual_bytes(getppid()) + limit / kAnswerShare, limit)),
      ceiling_(std::min(room_, address_limit_of(kThisProcess))),
      lanes_(std::clamp<size_t>(
          room_ / (own_bytes_ + std::max(own_bytes_ / 2, kSmallestSearchBytes)), 1, lanes)) {}

bool AddressSpace::make_room_for_worker(size_t promised) {
  if (allowances_.empty()) return ceiling_ > own_bytes_;
  if (unallotted() < least_for_worker(promised)) take_back_unused();
  return unallotted() >= least_for_worker(promised);
}

std::unique_ptr<Child> AddressSpace::start_worker(size_t promised,
                                                  absl::FunctionRef<void(const Reply&)> body) {
  const size_t wanted = std::max(room_ / lanes_, least_for_worker(promised));
  const size_t bytes = std::min({wanted, unallotted(), ceiling_});
  // The worker inherits its limit, so that it is never without one.
  const absl::Cleanup restore = [own = address_limit_of(kThisProcess)] {
    set_address_limit(kThisProcess, own);
  };
  set_address_limit(kThisProcess, bytes);
  auto worker = std::make_unique<Child>([&](const Reply& reply) {
    std::set_new_handler(wait_for_allowance);
    body(reply);
  });
  allowances_[worker->pid()] = {bytes, promised};
  return worker;
}

pid_t AddressSpace::serve_waiting_workers() {
  for (auto& [worker, allowance] : allowances_) {
    if (!waits_for_allowance(worker)) continue;
    if (unallotted() < kSmallestGrant) take_back_unused();
    if (unallotted() < kSmallestGrant || is_at_ceiling(worker)) return worker;
    allowance.bytes += std::min({allowance.bytes / 2, unallotted(), ceiling_ - allowance.bytes});
    set_address_limit(worker, allowance.bytes);
    kill(worker, SIGCONT);
  }
  return 0;
}

size_t AddressSpace::excess_of(pid_t worker) const {
  const Allowance& allowance = allowances_.at(worker);
  return remaining_after(allowance.promised, allowance.bytes);
}

size_t AddressSpace::promise_for_rerun(pid_t worker) const {
  if (is_at_ceiling(worker)) return 0;
  return std::min(2 * allowances_.at(worker).bytes, ceiling_);
}

bool AddressSpace::is_at_ceiling(pid_t worker) const {
  return allowances_.at(worker).bytes + kSmallestGrant > ceiling_;
}

size_t AddressSpace::least_for_worker(size_t promised) const {
  return std::max(promised, own_bytes_ + kSmallestSearchBytes);
}

size_t AddressSpace::unallotted() const {
  size_t bytes = room_;
  for (const auto& [worker, allowance] : allowances_)
    bytes = remaining_after(allowance.bytes, bytes);
  return bytes;
}

// A worker that waits has shown that it needs what it has not used.
void AddressSpace::take_back_unused() {
  for (auto& [worker, allowance] : allowances_) {
    if (waits_for_allowance(worker)) continue;
    const size_t kept = std::max(allowance.promised, virtual_bytes(worker) + kSmallestGrant);
    if (kept >= allowance.bytes) continue;
    set_address_limit(worker, kept);
    allowance.bytes = std::max(kept, virtual_bytes(worker));  // It may have grown meanwhile.
  }
}

void limit_address_space(size_t limit) {
  set_address_limit(kThisProcess, std::min(address_limit_of(kThisProcess),
                                           remaining_after(virtual_bytes(getppid()), limit)));
}

}  // namespace margay

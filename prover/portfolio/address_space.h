// Keeps the sum of the workers' virtual sizes below a limit, as StarExec demands. Looking at them
// now and then would not do, since one allocation can add any amount. So each worker has an
// allowance that the kernel enforces, and the allowances never add up to more than the limit.
// A worker that needs more stops itself until it gets more.
#pragma once

#include <absl/functional/function_ref.h>
#include <sys/types.h>

#include <cstddef>
#include <map>
#include <memory>

#include "prover/portfolio/child.h"

namespace margay {

class AddressSpace {
 public:
  // `limit` is for this process, its parent and at most `lanes` workers together.
  AddressSpace(size_t limit, size_t lanes);

  // How many workers have room to search side by side. Each starts as a copy of this process.
  size_t lanes() const { return lanes_; }

  // Sees whether another worker can start, and be sure of `promised` bytes.
  bool make_room_for_worker(size_t promised);
  // After that: like Child's constructor.
  std::unique_ptr<Child> start_worker(size_t promised, absl::FunctionRef<void(const Reply&)> body);
  // Once it is gone.
  void forget(pid_t worker) { allowances_.erase(worker); }

  // Lets the workers that wait for more go on. Returns one for which there is no more, or 0.
  pid_t serve_waiting_workers();

  // How far its allowance has grown beyond what it was promised.
  size_t excess_of(pid_t worker) const;
  // What to promise its search next time, if it is stopped for the others' sake. 0 if no promise
  // could get it much further.
  size_t promise_for_rerun(pid_t worker) const;
  // Whether it has all that one process can get.
  bool is_at_ceiling(pid_t worker) const;

 private:
  struct Allowance {
    size_t bytes;
    size_t promised;
  };

  size_t least_for_worker(size_t promised) const;
  size_t unallotted() const;
  void take_back_unused();

  size_t own_bytes_;
  size_t room_;     // For all workers.
  size_t ceiling_;  // For one.
  size_t lanes_;
  std::map<pid_t, Allowance> allowances_;
};

// Lowers this process's limit, so that it and its parent together take at most `limit`.
void limit_address_space(size_t limit);

}  // namespace margay

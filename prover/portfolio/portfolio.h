// Runs a schedule: a forked worker per slice, as many at a time as the board has lanes. The first
// answer wins. A worker that dies or outgrows the memory costs only its own slice.
#pragma once

#include <absl/functional/function_ref.h>

#include <cstddef>
#include <cstdint>
#include <deque>
#include <memory>
#include <optional>
#include <string>
#include <vector>

#include "prover/portfolio/address_space.h"
#include "prover/portfolio/agenda.h"
#include "prover/portfolio/board.h"
#include "prover/portfolio/child.h"

namespace margay {

struct Resources {
  double deadline = 0;  // As seconds_now() counts.
  // For this process and its workers together. Without it, each worker has a limit of its own.
  std::optional<size_t> memory_bytes;
  // For the virtual sizes of this process, its parent and its workers together.
  std::optional<size_t> virtual_memory_bytes;
};

// How many of `cores` this process can keep busy: a large problem leaves room for fewer workers.
size_t usable_cores(const Resources& resources, size_t cores);

// What a worker does. It sends an answer, or returns to give up.
using Work = absl::FunctionRef<void(const Strategy&, Lane&, const Reply&)>;

struct PortfolioResult {
  enum class Kind : uint8_t { kAnswered, kGaveUp, kTimeout, kMemoryOut, kFailed };

  Kind kind = Kind::kGaveUp;
  std::string text;  // The answer, or what failed.
};

class Portfolio {
 public:
  Portfolio(const std::vector<Slice>& schedule, const Resources& resources, Board& board);

  // Workers that still run are killed. With an answer they are gone when this returns, and a
  // further call goes on with the other slices. Otherwise only the destructor waits for them.
  PortfolioResult run(Work work);

  // The last thing that a worker offered before it ended without an answer.
  struct LastOffer {
    Strategy strategy;
    std::string text;
  };
  // The latest few, in order. A worker sees those that there were when it started.
  const std::deque<LastOffer>& last_offers() const { return last_offers_; }

 private:
  struct Worker {
    Lane* lane = nullptr;
    std::unique_ptr<Child> child;  // Null while the lane is free.
    pid_t pid = 0;                 // The child forgets its own when it ends.
    Slice slice;
    double slice_end = 0;
    std::string last_offer;
  };

  void fill_free_lanes(Work work);
  bool make_room_for_next_slice();
  double unclaimed_core_seconds() const;
  void wait_for_news();
  void settle(Worker& worker, Fate fate);
  void cut_off_expired_slices();
  void enforce_memory_limit();
  void share_address_space();
  void dismiss(Worker& worker);
  bool is_idle() const;
  PortfolioResult result_without_answer() const;

  Agenda agenda_;
  Resources resources_;
  Board& board_;
  std::vector<Worker> workers_;
  std::deque<LastOffer> last_offers_;
  size_t own_bytes_;
  std::optional<AddressSpace> address_space_;  // If virtual memory is limited.
  std::optional<PortfolioResult> result_;
  const Worker* winner_ = nullptr;
  bool some_died_ = false;
  bool some_ran_out_of_memory_ = false;
};

}  // namespace margay

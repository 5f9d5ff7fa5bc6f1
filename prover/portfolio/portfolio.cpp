#include "prover/portfolio/portfolio.h"

#include <absl/strings/str_cat.h>
#include <poll.h>

#include <algorithm>
#include <tuple>
#include <utility>

#include "prover/portfolio/clock.h"

namespace margay {
namespace {

// Leaves room, below 2 GB, for the other processes and for growth between two looks.
constexpr size_t kDefaultWorkerBytes = size_t{1700} << 20;
// In slices. It would be a pity to stop a worker that is proving its counterexample right.
constexpr double kGraceForConfirming = 8;
constexpr size_t kMostLastOffers = 16;

}  // namespace

size_t usable_cores(const Resources& resources, size_t cores) {
  if (!resources.virtual_memory_bytes) return cores;
  return AddressSpace(*resources.virtual_memory_bytes, cores).lanes();
}

Portfolio::Portfolio(const std::vector<Slice>& schedule, const Resources& resources, Board& board)
    : agenda_(schedule),
      resources_(resources),
      board_(board),
      own_bytes_(resident_bytes(getpid())) {
  size_t lanes = board.lanes().size();
  if (resources.virtual_memory_bytes) {
    lanes = address_space_.emplace(*resources.virtual_memory_bytes, lanes).lanes();
  }
  for (Lane& lane : board.lanes().first(lanes)) workers_.push_back({.lane = &lane});
}

PortfolioResult Portfolio::run(Work work) {
  while (!result_) {
    if (is_idle() && agenda_.empty()) {
      result_ = result_without_answer();
    } else if (seconds_now() >= resources_.deadline) {
      result_ = {PortfolioResult::Kind::kTimeout};
    } else {
      fill_free_lanes(work);
      wait_for_news();
      if (result_) break;
      enforce_memory_limit();
      cut_off_expired_slices();
      share_address_space();
    }
  }
  for (const Worker& worker : workers_) {
    if (worker.child) worker.child->kill();
  }
  if (result_->kind != PortfolioResult::Kind::kAnswered) return *result_;
  for (Worker& worker : workers_) {
    if (!worker.child) continue;
    if (&worker != winner_) agenda_.postpone(worker.slice);
    dismiss(worker);
  }
  return *std::exchange(result_, std::nullopt);
}

void Portfolio::fill_free_lanes(Work work) {
  for (Worker& worker : workers_) {
    if (worker.child || agenda_.empty()) continue;
    if (!make_room_for_next_slice()) return;
    worker.slice = agenda_.take(unclaimed_core_seconds());
    worker.slice_end = std::min(seconds_now() + worker.slice.seconds, resources_.deadline);
    board_.begin_slice(to_string(worker.slice.strategy));
    try {
      const auto body = [&](const Reply& reply) {
        work(worker.slice.strategy, *worker.lane, reply);
      };
      worker.child = address_space_
                         ? address_space_->start_worker(worker.slice.promised_bytes, body)
                         : std::make_unique<Child>(body);
      worker.pid = worker.child->pid();
    } catch (const std::system_error& error) {
      settle(worker, {Fate::Kind::kDied, error.what()});
    }
  }
}

bool Portfolio::make_room_for_next_slice() {
  if (!address_space_) return true;
  const Slice& slice = agenda_.next(unclaimed_core_seconds());
  if (address_space_->make_room_for_worker(slice.promised_bytes)) return true;
  if (is_idle()) result_ = {PortfolioResult::Kind::kMemoryOut};
  return false;
}

double Portfolio::unclaimed_core_seconds() const {
  const double now = seconds_now();
  double sum = 0;
  for (const Worker& worker : workers_) {
    sum += resources_.deadline - (worker.child ? std::max(now, worker.slice_end) : now);
  }
  return sum;
}

void Portfolio::wait_for_news() {
  const double now = seconds_now();
  double wake_up = std::min(now + kMemoryWatchSeconds, resources_.deadline);
  std::vector<pollfd> pipes;
  for (const Worker& worker : workers_) {
    pipes.push_back({worker.child ? worker.child->descriptor() : -1, POLLIN, 0});
    if (worker.child && worker.slice_end > now) wake_up = std::min(wake_up, worker.slice_end);
  }
  poll(pipes.data(), pipes.size(), milliseconds_until(wake_up));
  for (size_t i = 0; i < pipes.size() && !result_; ++i) {
    if (pipes[i].revents == 0) continue;
    Worker& worker = workers_[i];
    std::optional<Fate> fate = worker.child->receive();
    for (std::string& offer : worker.child->take_offers()) worker.last_offer = std::move(offer);
    if (fate) settle(worker, std::move(*fate));
  }
}

void Portfolio::settle(Worker& worker, Fate fate) {
  switch (fate.kind) {
    case Fate::Kind::kGaveUp:
      break;
    case Fate::Kind::kAnswered:
      result_ = {PortfolioResult::Kind::kAnswered, std::move(fate.text)};
      winner_ = &worker;
      return;
    case Fate::Kind::kOutOfCpuTime:
      result_ = {PortfolioResult::Kind::kTimeout};
      return;
    case Fate::Kind::kOutOfMemory:
      some_ran_out_of_memory_ = true;
      break;
    case Fate::Kind::kDied:
      const std::string strategy = to_string(worker.slice.strategy);
      some_died_ = true;
      if (worker.lane->has_answer) {
        const bool is_model = seeks_models(worker.slice.strategy);
        board_.drop_proof(absl::StrCat(is_model ? "A model" : "A proof", " was dropped (",
                                       fate.text, ") from strategy ", strategy));
      } else {
        board_.note(absl::StrCat("A worker died (", fate.text, ") with strategy ", strategy));
      }
      break;
  }
  dismiss(worker);
}

void Portfolio::cut_off_expired_slices() {
  if (!agenda_.has_planned()) return;
  for (Worker& worker : workers_) {
    if (!worker.child || worker.lane->has_answer) continue;
    const double grace =
        worker.lane->statistics.is_confirming ? kGraceForConfirming * worker.slice.seconds : 0;
    if (seconds_now() < worker.slice_end + grace) continue;
    agenda_.cut_off(worker.slice);
    dismiss(worker);
  }
}

// Pages that processes share are counted for each of them, as a competition's monitor does.
void Portfolio::enforce_memory_limit() {
  size_t total = own_bytes_;
  Worker* victim = nullptr;  // The largest, but one with a proof only as a last resort.
  std::tuple<bool, size_t> victim_rank;
  for (Worker& worker : workers_) {
    if (!worker.child) continue;
    const size_t bytes = resident_bytes(worker.child->pid());
    const bool searching = !worker.lane->has_answer;
    if (!resources_.memory_bytes) {
      // Writing a proof out takes some more, and a huge problem leaves a search some room.
      const size_t limit = std::max(kDefaultWorkerBytes, 2 * own_bytes_) * (searching ? 1 : 2);
      if (bytes > limit) settle(worker, {Fate::Kind::kOutOfMemory});
      continue;
    }
    total += bytes;
    if (victim == nullptr || std::tuple(searching, bytes) > victim_rank) {
      victim = &worker;
      victim_rank = {searching, bytes};
    }
  }
  if (victim != nullptr && total > *resources_.memory_bytes) {
    settle(*victim, {Fate::Kind::kOutOfMemory});
  }
}

// Where there is no more to give, the worker that has grown most must go; one with a proof last.
void Portfolio::share_address_space() {
  if (!address_space_) return;
  AddressSpace& space = *address_space_;
  while (const pid_t waiting = space.serve_waiting_workers()) {
    const auto rank = [&](const Worker& worker) {
      const bool runs = worker.child != nullptr;
      return std::tuple(runs, runs && worker.pid == waiting && space.is_at_ceiling(waiting),
                        !worker.lane->has_answer, runs ? space.excess_of(worker.pid) : 0);
    };
    Worker& victim = *std::ranges::max_element(workers_, {}, rank);
    victim.slice.promised_bytes = space.promise_for_rerun(victim.pid);
    if (victim.slice.promised_bytes == 0) {
      settle(victim, {Fate::Kind::kOutOfMemory});
    } else {
      agenda_.postpone(victim.slice);
      dismiss(victim);
    }
  }
}

void Portfolio::dismiss(Worker& worker) {
  if (address_space_) address_space_->forget(std::exchange(worker.pid, 0));
  worker.child.reset();
  if (!worker.last_offer.empty())
    last_offers_.push_back({worker.slice.strategy, std::exchange(worker.last_offer, {})});
  if (last_offers_.size() > kMostLastOffers) last_offers_.pop_front();
  board_.end_slice(*worker.lane);
}

bool Portfolio::is_idle() const {
  return std::none_of(workers_.begin(), workers_.end(),
                      [](const Worker& worker) { return worker.child != nullptr; });
}

PortfolioResult Portfolio::result_without_answer() const {
  if (some_ran_out_of_memory_) return {PortfolioResult::Kind::kMemoryOut};
  if (some_died_) return {PortfolioResult::Kind::kFailed, "no strategy is left, and some died"};
  return {PortfolioResult::Kind::kGaveUp};
}

}  // namespace margay

#include "prover/cli/batch.h"

#include <absl/strings/str_cat.h>
#include <absl/strings/str_format.h>

#include <csignal>
#include <deque>
#include <memory>
#include <utility>

#include "certify/names/symbol_names.h"
#include "prover/cli/problem_list.h"
#include "prover/cli/problem_run.h"
#include "prover/cli/progress.h"
#include "prover/portfolio/clock.h"
#include "trusted/tptp/source.h"
#include "trusted/verdict/szs_text.h"

namespace margay {
namespace {

class Batch {
 public:
  Batch(const Options& options, std::vector<ListedProblem> problems, Supervisor& supervisor,
        Outlet& outlet)
      : options_(options),
        problems_(std::move(problems)),
        supervisor_(supervisor),
        outlet_(outlet) {
    options_.operands.clear();
  }

  void run() {
    while (printed_ < problems_.size()) {
      while (running_.size() < options_.jobs.value_or(1) &&
             printed_ + turns_.size() < problems_.size())
        start_next();
      if (!running_.empty()) wait();
      print_what_is_due();
      progress_.refresh([&] { return progress_text(); });
    }
  }

 private:
  // Of a problem that has begun, and is not yet printed in full.
  struct Turn {
    const ListedProblem& problem;
    std::unique_ptr<Child> child;  // Null once it has ended.
    std::vector<Printout> printouts;
  };

  Options options_for(const ListedProblem& problem) const {
    Options options = options_;
    options.problem = problem.path;
    options.request.start = seconds_now();
    return options;
  }

  void start_next() {
    const ListedProblem& problem = problems_[printed_ + turns_.size()];
    turns_.push_back({problem});
    Turn& turn = turns_.back();
    const Options options = options_for(problem);
    if (supervisor_.is_stopped()) return turn.printouts.push_back(untried_printout(options));
    if (!problem.fault.empty()) {
      const std::string cause = tptp::quoted(problem.path) + " " + problem.fault;
      return fail(turn, {.status = Status::kInputError,
                         .message = "error: " + cause,
                         .fault = {cause, problem.path}});
    }
    try {
      turn.child = std::make_unique<Child>([&](const Reply& reply) {
        Supervisor own(Supervisor::Place::kWithinBatch);
        run_problem(options, problem.subfolder, own,
                    [&](const Printout& printout) { reply.offer(to_wire(printout)); });
      });
      running_.push_back(&turn);
    } catch (const std::system_error& error) {
      fail(turn, {Status::kError, error.what()});
    }
  }

  void fail(Turn& turn, const Report& report) {
    turn.printouts.push_back(printout_of(report, options_for(turn.problem)));
  }

  void wait() {
    std::vector<pollfd> events;
    for (const Turn* turn : running_) events.push_back({turn->child->descriptor(), POLLIN, 0});
    const int signal = supervisor_.wait(events, progress_.next_refresh());
    for (size_t i = 0; i < events.size(); ++i) {
      if (signal != 0) kill(running_[i]->child->pid(), signal);
      if (events[i].revents != 0) receive(*running_[i]);
    }
    std::erase_if(running_, [](const Turn* turn) { return turn->child == nullptr; });
  }

  void receive(Turn& turn) {
    const std::optional<Fate> fate = turn.child->receive();
    for (const std::string& offer : turn.child->take_offers()) {
      turn.printouts.push_back(from_wire<Printout>(offer));
      proved_ += is_proof(turn.printouts.back().status);
      disproved_ += is_disproof(turn.printouts.back().status);
    }
    if (!fate) return;
    turn.child.reset();
    if (fate->kind == Fate::Kind::kOutOfMemory) return fail(turn, {Status::kMemoryOut});
    if (fate->kind == Fate::Kind::kOutOfCpuTime) return fail(turn, {Status::kTimeout});
    if (fate->kind == Fate::Kind::kDied)
      fail(turn, {Status::kError, "internal error: " + fate->text});
  }

  void print_what_is_due() {
    for (; !turns_.empty(); turns_.pop_front(), ++printed_) {
      for (const Printout& printout : std::exchange(turns_.front().printouts, {})) {
        progress_.erase();
        outlet_.print(printout);
      }
      if (turns_.front().child != nullptr) return;
    }
  }

  std::string progress_text() const {
    std::string text = absl::StrFormat("%.0f s | %d of %d done | %d proved, %d disproved |",
                                       seconds_now() - options_.request.start,
                                       printed_ + turns_.size() - running_.size(), problems_.size(),
                                       proved_, disproved_);
    for (const Turn* turn : running_)
      absl::StrAppend(&text, " ", printable_ascii(szs_name(turn->problem.path)));
    return text;
  }

  Options options_;
  const std::vector<ListedProblem> problems_;
  Supervisor& supervisor_;
  Outlet& outlet_;
  ProgressLine progress_{true};
  size_t printed_ = 0;
  std::deque<Turn> turns_;  // For the problems from `printed_` on.
  std::vector<Turn*> running_;
  size_t proved_ = 0;
  size_t disproved_ = 0;
};

}  // namespace

void run_batch(const Options& options, Supervisor& supervisor, Outlet& outlet) {
  ProblemList list = list_problems(options.operands);
  if (list.other_files > 0) {
    write_fully(STDERR_FILENO,
                absl::StrCat("% Left out, since their names end in none of .p, .tptp and .ax: ",
                             list.other_files, " of the files.\n"));
  }
  Batch(options, std::move(list.problems), supervisor, outlet).run();
}

}  // namespace margay

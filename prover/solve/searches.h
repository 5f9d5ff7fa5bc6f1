// The searches for one request. Workers search and write; the process that forked them checks. So
// whatever a search does to its copy of the problem, its certificate is compared with the original.
#pragma once

#include <absl/functional/function_ref.h>

#include <memory>
#include <span>
#include <vector>

#include "prover/engine/engine.h"
#include "prover/portfolio/portfolio.h"
#include "prover/selection/premise_pool.h"
#include "prover/solve/request.h"
#include "prover/solve/result.h"

namespace margay {

Disprovers disprovers_for(const Problem& problem, const Request& request);

class Searches {
 public:
  Searches(const Problem& problem, const Request& request);

  const Problem& problem() const { return statement_.problem(); }
  const Statement& statement() const { return statement_; }
  const Request& request() const { return request_; }
  Terms& terms() { return terms_; }
  PremisePool& pool() { return pool_; }

  std::span<const InputFormula> input() const { return input_; }
  // The conjecture, what the language assumes, and these of the problem's formulas.
  std::vector<InputFormula> input_with(std::span<const Formula* const> premises);

  // Runs the schedule for `input` until an answer passes the check.
  Result decide(std::span<const InputFormula> input, Mode mode, double deadline, Board& board);
  // For other work than deciding.
  std::unique_ptr<Portfolio> portfolio(std::span<const InputFormula> input, Mode mode,
                                       double deadline, Board& board);
  Task task_for(std::span<const InputFormula> input);
  // For a worker: runs the strategy's engine, and calls `use` while its answer lives.
  void run_engine(const Task& task, const Strategy& strategy, Lane& lane,
                  absl::FunctionRef<void(const Answer&)> use);

  // For searches that follow a proof. That must be reported before the limit, or it is lost.
  double further_deadline() const;

 private:
  bool is_whole(std::span<const InputFormula> input) const { return input.data() == input_.data(); }

  const Request& request_;
  const Statement statement_;
  Signature signature_;
  Terms terms_;  // Each worker has its own copy, as they were when it started.
  const std::vector<InputFormula> input_;
  PremisePool pool_;
};

}  // namespace margay

#include "prover/sat/case_solver.h"

#include <algorithm>

namespace margay {

void CaseSolver::add(const Clause* empty_clause) {
  const auto assumptions = empty_clause->assumptions();
  const size_t known = model_.size();
  while (!assumptions.empty() && model_.size() <= assumptions.back() / 2) {
    const uint32_t variable = solver_.add_variable();
    model_.push_back(2 * variable + 1);
    queue_.bump(variable);
  }
  solver_.add(clause_over_cases(empty_clause));
  if (std::ranges::any_of(assumptions, [&](Assumption a) { return !holds(a); })) return;
  // A new variable is in no other clause, so it can satisfy this one for free.
  const auto fresh =
      std::ranges::find_if(assumptions, [&](Assumption a) { return a / 2 >= known; });
  if (fresh != assumptions.end()) {
    model_[*fresh / 2] = *fresh ^ 1;
  } else {
    model_is_stale_ = true;
  }
}

const Clause* CaseSolver::solve(uint64_t patience) {
  if (std::exchange(model_is_stale_, false)) refutation_ = solver_.solve({}, patience);
  return refutation_;
}

std::optional<Bit> CaseSolver::decide() {
  const std::optional<uint32_t> variable = queue_.next(solver_);
  return variable ? std::optional(model_[*variable]) : std::nullopt;
}

void CaseSolver::on_assigned(Bit bit) {
  if (std::exchange(model_[bit / 2], bit) != bit) falsified_.push_back(bit ^ 1);
}

}  // namespace margay

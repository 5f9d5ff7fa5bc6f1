// The SAT solver as AVATAR needs it: with a value for every split atom, and each model close to
// the last one. An empty Clause stands for the negations of its assumptions.
#pragma once

#include <cstdint>
#include <utility>
#include <vector>

#include "prover/sat/decision_queue.h"
#include "prover/sat/sat_solver.h"

namespace margay {

class CaseSolver final : SatClient {
 public:
  explicit CaseSolver(Clauses& clauses) : clauses_(clauses), solver_(*this) {}

  void add(const Clause* empty_clause);
  // Makes the model satisfy all that was added, or returns the empty clause without assumptions.
  // Also null, with no model, if it gives up after `patience` conflicts.
  const Clause* solve(uint64_t patience = UINT64_MAX);
  bool holds(Assumption literal) const { return model_[literal / 2] == literal; }
  // The literals that have left the model since the last call; some may be back in it.
  std::vector<Assumption> take_falsified() { return std::exchange(falsified_, {}); }
  // All that was added or learned.
  ClauseList clauses() const { return solver_.proofs(); }

 private:
  const Clause* resolve(std::span<const Bit> bits, std::span<const Premise> chain) override {
    return derive_over_cases(clauses_, bits, {.rule = Rule::kResolve, .premises = chain});
  }
  std::optional<Bit> decide() override;
  void on_assigned(Bit bit) override;
  void on_backtracked() override { queue_.rewind(); }
  void on_conflict(std::vector<uint32_t>& variables) override { queue_.bump_all(variables); }

  Clauses& clauses_;
  SatSolver solver_;
  DecisionQueue queue_;
  bool model_is_stale_ = false;
  const Clause* refutation_ = nullptr;
  std::vector<Assumption> model_;  // By variable. Also the phase of the next decision.
  std::vector<Assumption> falsified_;
};

}  // namespace margay

// A small CDCL solver over assumptions. It is our own because each clause that it learns must be a
// Clause with a Resolve step, and because a model should stay close to the last one.
//
// A literal is an Assumption; an empty Clause stands for the negations of its assumptions.
//
// In outline it is the solver of Eén and Sörensson, "An Extensible SAT-solver" (2003).
#pragma once

#include <cstdint>
#include <deque>
#include <optional>
#include <utility>
#include <vector>

#include "kernel/clause.h"

namespace margay {

class SatSolver {
 public:
  explicit SatSolver(Clauses& clauses) : clauses_(clauses) {}

  void add(const Clause* empty_clause);
  // Makes the model satisfy all that was added, or returns the empty clause without assumptions.
  // Also null, with no model, if it gives up after `patience` conflicts.
  const Clause* solve(uint64_t patience = UINT64_MAX);
  bool holds(Assumption literal) const { return model_[literal / 2] == literal; }
  // The literals that have left the model since the last call; some may be back in it.
  std::vector<Assumption> take_falsified() { return std::exchange(falsified_, {}); }
  // All that was added or learned.
  ClauseList clauses() const;

 private:
  struct SatClause {
    std::vector<Assumption> literals;  // The first two are watched.
    const Clause* proof;
  };
  struct Variable {
    const SatClause* reason = nullptr;
    const Clause* unit = nullptr;  // Its proof, once it is assigned without a decision.
    uint32_t level = 0;
    uint32_t position = 0;     // In `order_`.
    uint32_t assigned_at = 0;  // In `trail_`.
    bool marked = false;
    std::optional<bool> implied;  // Known only while a learned clause is minimised.
  };

  void attach(const Clause* proof);
  void assign(Assumption literal, const SatClause* reason);
  const SatClause* propagate();
  bool rewatch(SatClause* clause);
  const Clause* strip_units(const SatClause& clause, std::span<const Assumption> kept);
  void learn(const SatClause& conflict);
  void minimise(std::vector<Assumption>& learned, std::vector<Premise>& chain,
                std::vector<Premise>& units);
  bool is_implied(uint32_t index, std::vector<uint32_t>& examined);
  void bump(uint32_t variable);
  void backtrack(uint32_t level);
  bool decide();

  Clauses& clauses_;
  ClauseList pending_;
  bool model_is_stale_ = false;
  const Clause* refutation_ = nullptr;
  std::deque<SatClause> database_;
  std::vector<Variable> variables_;
  std::vector<Assumption> model_;  // By variable. Also the phase of the next decision.
  std::vector<Assumption> falsified_;
  std::vector<int8_t> values_;  // By literal: 1, -1, or 0 while unassigned.
  std::vector<std::vector<SatClause*>> watches_;
  std::vector<Assumption> trail_;
  std::vector<size_t> level_starts_;
  size_t propagated_ = 0;
  // Decisions are taken from the back. A bumped variable is appended, and its old entry goes stale.
  std::vector<uint32_t> order_;
  size_t undecided_below_ = 0;
};

}  // namespace margay

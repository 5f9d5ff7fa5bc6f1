// The CDCL solver of AVATAR, the modal tableau and the instantiation engine. It is our own because
// each clause that it learns must be a Clause with a Resolve step. Its client says what a literal
// means and what to decide next, and may bring theories.
//
// In outline it is the solver of Eén and Sörensson, "An Extensible SAT-solver" (2003).
#pragma once

#include <cstdint>
#include <deque>
#include <optional>
#include <span>
#include <vector>

#include "kernel/clause.h"

namespace margay {

// A literal: twice the number of its variable, plus one if it is negative.
using Bit = uint32_t;

struct SatClause {
  std::vector<Bit> bits;  // None twice. The solver watches the first two.
  const Clause* proof = nullptr;
};

class SatClient {
 public:
  SatClient() = default;
  SatClient(const SatClient&) = delete;
  SatClient& operator=(const SatClient&) = delete;
  virtual ~SatClient() = default;

  // The clause of `bits`, by a Resolve step from `chain`.
  virtual const Clause* resolve(std::span<const Bit> bits, std::span<const Premise> chain) = 0;
  // A literal without a value. With none, the search is over, unless a clause has been added.
  virtual std::optional<Bit> decide() = 0;

  virtual void on_assigned(Bit /*bit*/) {}
  virtual void on_backtracked() {}
  virtual void on_conflict(std::vector<uint32_t>& /*variables*/) {}
  // Called when the clauses imply nothing more. A theory may add() a clause, or imply() literals.
  virtual void propagate() {}
  // The clause that is behind such a literal. Its other literals were false then.
  virtual SatClause explain(Bit /*bit*/) { return {}; }
};

class SatSolver {
 public:
  explicit SatSolver(SatClient& client) : client_(client) {}

  uint32_t add_variable();
  size_t variable_count() const { return variables_.size(); }
  // At any time. It takes effect when the search goes on.
  void add(SatClause clause) { pending_.push_back(std::move(clause)); }
  // For a literal without a value.
  void imply(Bit bit);

  // A clause that denies some of `assumed`, or the empty one. Null if the client has nothing left
  // to decide, or after `patience` conflicts; the assignment then stays until the next call.
  const Clause* solve(std::span<const Bit> assumed = {}, uint64_t patience = UINT64_MAX);
  void backtrack(uint32_t level);

  bool is_true(Bit bit) const { return values_[bit] > 0; }
  bool is_false(Bit bit) const { return values_[bit] < 0; }
  bool is_open(Bit bit) const { return values_[bit] == 0; }
  uint32_t level() const { return static_cast<uint32_t>(level_starts_.size()); }
  const std::vector<Bit>& trail() const { return trail_; }
  uint32_t place_in_trail(Bit bit) const { return variables_[bit / 2].assigned_at; }
  bool has_pending_clauses() const { return !pending_.empty(); }
  uint64_t conflicts() const { return conflicts_; }
  // All that was added or learned.
  ClauseList proofs() const;

 private:
  struct Variable {
    const SatClause* reason = nullptr;
    const Clause* unit = nullptr;  // Its proof, once it is assigned without a decision.
    uint32_t level = 0;
    uint32_t assigned_at = 0;  // In `trail_`.
    bool awaits_explanation = false;
    bool marked = false;
    std::optional<bool> implied;  // Known only while a learned clause is minimised.
  };

  uint32_t level_of(Bit bit) const { return variables_[bit / 2].level; }
  const SatClause* attach(SatClause& clause);
  void attach_without_decisions(SatClause& clause);
  void watch(SatClause& clause);
  void assign(Bit bit, const SatClause* reason);
  const SatClause* next_conflict();
  const SatClause* propagate();
  bool rewatch(SatClause* clause);
  const Clause* assume(std::span<const Bit> assumed);

  // These are in conflict_analysis.cpp.
  const SatClause* reason_for(Bit bit);
  const Clause* strip_units(const SatClause& clause, std::span<const Bit> kept);
  const Clause* deny_assumptions(const SatClause& conflict);
  void learn(const SatClause& conflict);
  void minimise(std::vector<Bit>& learned, std::vector<Premise>& chain,
                std::vector<Premise>& units);
  bool is_implied(uint32_t index, std::vector<uint32_t>& examined);

  SatClient& client_;
  std::deque<SatClause> pending_;
  std::deque<SatClause> database_;
  const Clause* refutation_ = nullptr;
  std::vector<Variable> variables_;
  std::vector<int8_t> values_;  // By literal: 1, -1, or 0 while unassigned.
  std::vector<std::vector<SatClause*>> watches_;
  std::vector<Bit> trail_;
  std::vector<size_t> level_starts_;
  size_t propagated_ = 0;
  uint64_t conflicts_ = 0;
};

// For a client whose literals are Assumptions: the empty clause under the negations of `bits`.
const Clause* derive_over_cases(Clauses& clauses, std::span<const Bit> bits, const Step& step);
SatClause clause_over_cases(const Clause* empty_clause);

}  // namespace margay

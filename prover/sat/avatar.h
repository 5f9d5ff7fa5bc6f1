// AVATAR. A clause with independent parts breeds long conclusions, so it is split into cases, and a
// SAT solver picks the case to search. This file keeps that case: which assumptions are in force,
// and which clauses wait for that to change. Only as many components are assumed as the split
// clauses need.
//
// After Voronkov, "AVATAR: The Architecture for First-Order Theorem Provers" (2014).
#pragma once

#include <vector>

#include "calculus/splitting.h"
#include "prover/sat/case_solver.h"
#include "prover/technique/active_set.h"

namespace margay {

class Avatar {
 public:
  struct Change {
    const Clause* refutation = nullptr;
    ClauseList components;  // Newly assumed.
    ClauseList returning;   // No longer parked, or no longer redundant.
  };

  explicit Avatar(Context& context)
      : clauses_(context.clauses), splitter_(context), solver_(context.clauses) {}

  // True if `clause` was replaced by cases.
  bool split(const Clause* clause);
  void add_conflict(const Clause* empty_clause);
  ClauseList conflicts() const { return solver_.clauses(); }

  bool holds(const Clause& clause) const;
  // True if `clause` does not hold in this case; it returns when the missing assumption does.
  bool park(const Clause* clause);
  void add_active(ActiveClause& active);
  // `clause` is redundant while the assumptions of `reason` are in force. False if it always is.
  bool suspend(const Clause* clause, const Clause* reason);

  // Moves to a case that nothing refutes so far, and takes what leaves out of use.
  Change update();

 private:
  struct State {
    bool in_force = false;
    std::vector<ActiveClause*> dependents;
    ClauseList parked;
    std::vector<size_t> suspended;  // Indices into `suspended_`.
    std::vector<size_t> supported;  // The splits that are settled because it is true.
  };

  void retract(Assumption assumption, Change& change);
  void settle(size_t split, Change& change);

  Clauses& clauses_;
  Splitter splitter_;
  CaseSolver solver_;
  std::vector<State> states_;
  std::vector<Splitter::Split> splits_;  // Their parts are sorted, since there can be thousands.
  std::vector<size_t> unsettled_;
  ClauseList suspended_;  // Null once it has returned.
  bool stale_ = false;
};

}  // namespace margay

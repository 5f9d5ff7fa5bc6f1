// Decides only what a true literal calls for, which leaves most of a large problem alone. The
// clauses that define a name matter only where that name is used.
#pragma once

#include <optional>
#include <vector>

#include "prover/sat/sat_solver.h"

namespace margay {

class RequiredClauses {
 public:
  explicit RequiredClauses(const SatSolver& solver) : solver_(solver) {}

  // One of `bits` is to be true whenever `occasion` is, or always if there is none.
  void require(std::vector<Bit> bits, std::optional<Bit> occasion);
  // The first clause that is called for and not yet true, or null. A decision is to follow.
  const std::vector<Bit>* next_unsatisfied();
  void on_backtracked();

  const std::vector<std::vector<Bit>>& called_for(std::optional<Bit> occasion) const;

 private:
  // The standing list is 0, and those of the trail's literals follow.
  struct Cursor {
    size_t list = 0;
    size_t clause = 0;
  };

  const SatSolver& solver_;
  std::vector<std::vector<std::vector<Bit>>> lists_ = {{}, {}};  // None, standing, and by literal.
  Cursor cursor_;
  std::vector<Cursor> before_decisions_;  // By level. All clauses before it are true there.
};

}  // namespace margay

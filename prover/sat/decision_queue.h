// Decides first the variables of the latest conflicts: move-to-front, as in Biere and Fröhlich,
// "Evaluating CDCL Variable Scoring Schemes" (2015).
#pragma once

#include <optional>
#include <vector>

#include "prover/sat/sat_solver.h"

namespace margay {

class DecisionQueue {
 public:
  // A variable is in the queue from the first time that it is bumped.
  void bump(uint32_t variable);
  // They keep their order among themselves.
  void bump_all(std::vector<uint32_t>& variables);
  void rewind() { undecided_below_ = order_.size(); }
  std::optional<uint32_t> next(const SatSolver& solver);

 private:
  // Decisions are taken from the back. A bumped variable is appended, and its old entry goes stale.
  std::vector<uint32_t> order_;
  std::vector<uint32_t> positions_;  // By variable.
  size_t undecided_below_ = 0;
};

}  // namespace margay

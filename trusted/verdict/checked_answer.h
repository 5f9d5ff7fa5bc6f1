// An answer to a problem whose certificate the checker has accepted and has compared with that
// problem. There is no other way to make one.
#pragma once

#include <vector>

#include "trusted/check/checker.h"
#include "trusted/problem/status.h"
#include "trusted/statement/statement.h"

namespace margay {

class CheckedAnswer {
 public:
  // Both throw check::Refusal, and need the stack that checker.h asks for.
  CheckedAnswer(const Statement& statement, const check::Package& proof);
  CheckedAnswer(const Statement& statement, const check::ModelPackage& model);

  Status status() const { return status_; }
  // The formulas of the problem that a proof assumes, in order.
  const std::vector<const Formula*>& premises() const { return premises_; }

 private:
  Status status_;
  std::vector<const Formula*> premises_;
};

}  // namespace margay

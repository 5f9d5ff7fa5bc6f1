// Cuts off the guards that soft typing establishes, so that no clause waits for its terms to be
// shown well typed. The types are inferred in calculus/guards.h, from the input and the given
// clauses.
//
// It follows no paper.
#pragma once

#include <optional>
#include <utility>
#include <vector>
#include "calculus/guards.h"
#include "calculus/rewriting.h"
#include "prover/technique/technique.h"

namespace margay {

class GuardDischarge final : public SimplifyingTechnique {
 public:
  // `rewriter`, unless null, gets to use the guarded equations.
  GuardDischarge(Context& context, Guards::Holds holds, Rewriter* rewriter)
      : context_(context), holds_(std::move(holds)), rewriter_(rewriter) {}

  void study(const ClauseList& input) override {
    Guards& guards = guards_.emplace(context_, holds_);
    if (rewriter_ != nullptr) rewriter_->fall_back_on(guards);
    for (const Clause* clause : input) guards.add(clause);
  }

  Simplified simplify(const Clause* clause, ClauseList& /*parts*/) override {
    return {guards_ ? guards_->discharge(clause) : nullptr};
  }

  void activate(ActiveClause& given, std::vector<Casualty>& /*casualties*/) override {
    if (guards_) guards_->add(given.clause);
  }

 private:
  Context& context_;
  Guards::Holds holds_;
  Rewriter* rewriter_;
  std::optional<Guards> guards_;  // None while the input is being clausified.
};

}  // namespace margay

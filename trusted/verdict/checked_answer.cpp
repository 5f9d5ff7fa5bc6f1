#include "trusted/verdict/checked_answer.h"

#include <algorithm>

#include "trusted/verdict/assumed_datatypes.h"

namespace margay {

CheckedAnswer::CheckedAnswer(const Statement& statement, const check::Package& proof)
    : status_(statement.has_conjecture() ? Status::kTheorem : Status::kUnsatisfiable) {
  const check::Verdict verdict = check::check_package(proof, &statement);
  if (verdict.refusal) throw check::Refusal(*verdict.refusal);
  for (const std::string& name : verdict.assumed) {
    if (const Formula* premise = statement.premise_named(name)) premises_.push_back(premise);
  }
  std::ranges::sort(premises_);
  premises_.erase(std::unique(premises_.begin(), premises_.end()), premises_.end());
}

CheckedAnswer::CheckedAnswer(const Statement& statement, const check::ModelPackage& model)
    : status_(statement.has_conjecture() ? Status::kCounterSatisfiable : Status::kSatisfiable) {
  const check::Verdict verdict =
      check::check_model_package(model, &statement, expect_only_datatypes);
  if (verdict.refusal) throw check::Refusal(*verdict.refusal);
}

}  // namespace margay

#include "prover/counterexample/judge.h"

#include <algorithm>

#include "prover/counterexample/valuation.h"

namespace margay::counterexample {
namespace {

using definitions::Unconfirmed;

constexpr int kMostOpenCases = 3;

std::string doubt_from(const Unconfirmed& failure) {
  switch (failure.cause) {
    case Unconfirmed::Cause::kRecursion:
      return "the recursion of " + failure.name + " was not shown to end";
    case Unconfirmed::Cause::kPremise:
      return "the premise " + failure.name + " was not proved of it";
    case Unconfirmed::Cause::kConjecture:
      return "the conjecture was not proved to fail for it";
    case Unconfirmed::Cause::kSize:
      break;
  }
  return "the sort " + failure.name + " has too many elements";
}

// What the search has made of them is then not what the model says.
bool has_polymorphic_symbols(const definitions::Candidate& candidate) {
  return std::ranges::any_of(candidate.values, [](const auto& entry) {
    return !definitions::types_of(entry.first).empty();
  });
}

bool divides_by_zero(const ModelProof& proof) {
  return std::ranges::any_of(proof.steps, [](const ModelStep& step) {
    return std::holds_alternative<model_step::DivisionByZero>(step);
  });
}

}  // namespace

bool Judge::submit(const definitions::Candidate& candidate, bool is_plausible) {
  const bool is_meaningful = specification_.problem().unstated_meanings.empty();
  statistics_.is_confirming = is_plausible;
  try {
    if (is_meaningful && is_plausible) {
      const Valuation values = valuation_of(specification_, candidate, false);
      const Hint hint{values, "the time for its proof ran out"};
      task_.on_candidate(&hint);
    }
    if (is_meaningful) {
      confirmation_ =
          std::make_unique<definitions::Confirmation>(specification_, candidate, engines_);
      proof_ = confirmation_->prove();
    } else {
      doubt_ = "Margay gives no meaning to " + *specification_.problem().unstated_meanings.begin();
    }
    if (is_meaningful || is_plausible)
      valuation_ = valuation_of(specification_, candidate, is_meaningful);
    if (proof_ && valuation_) valuation_->divides_by_zero = divides_by_zero(*proof_);
    return true;
  } catch (const Unconfirmed& failure) {
    statistics_.is_confirming = false;
    task_.on_candidate(nullptr);
    const bool is_open = !failure.is_wrong || has_polymorphic_symbols(candidate);
    if (is_plausible && is_open && !valuation_) {
      valuation_ = valuation_of(specification_, candidate, false);
      doubt_ = doubt_from(failure);
    }
    open_cases_ += is_open ? 1 : 0;
    return failure.is_final || open_cases_ == kMostOpenCases ||
           (is_plausible && is_open && !failure.is_wrong);
  }
}

Answer Judge::answer() const {
  if (proof_ && valuation_) return DefinedDisproof{*proof_, *valuation_};
  if (valuation_) return Hint{*valuation_, doubt_};
  return NoAnswer{};
}

}  // namespace margay::counterexample

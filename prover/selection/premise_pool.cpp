#include "prover/selection/premise_pool.h"

#include <algorithm>
#include <utility>

#include "prover/monomorphise/instances.h"

namespace margay {

PremisePool::PremisePool(Signature& signature, std::span<const Formula* const> formulas)
    : all_(formulas.begin(), formulas.end()) {
  // With more, the role is just the author's word for an axiom.
  constexpr size_t kMostHypothesesOfGoal = 40;
  const Problem& problem = signature.problem();
  if (is_polymorphic(problem)) classes_.emplace(signature);
  const bool has_few_hypotheses = problem.count(Role::kHypothesis) <= kMostHypothesesOfGoal;

  std::vector<const Formula*> goal;
  std::vector<const Formula*> premises;
  for (const Formula& formula : problem.formulas) {
    if (formula.role == Role::kConjecture) goal.push_back(&formula);
  }
  for (const Formula* formula : formulas) {
    const Role role = formula->role;
    if (role == Role::kConjecture) continue;
    if (role == Role::kBackground || !distinct_groups(*formula).empty()) {
      fixed_.push_back(formula);
    } else if (role == Role::kNegatedConjecture ||
               (role == Role::kHypothesis && has_few_hypotheses)) {
      goal.push_back(formula);
    } else if (!classes_ || !classes_->is_class_rule(*formula)) {
      premises.push_back(formula);
    }
  }
  fixed_.insert(fixed_.begin(), goal.begin(), goal.end());
  rankings_.emplace(std::move(premises), std::move(goal));
}

bool PremisePool::has(const Formula* formula) const {
  return std::ranges::binary_search(all_, formula);
}

}  // namespace margay

#include "prover/portfolio/problem_class.h"

#include "kernel/shared_walk.h"

namespace margay {
namespace {

constexpr uint32_t kPremisesOfLargeProblem = 40;

bool is_higher_order(Term term) {
  return walk<bool>(term, [](auto& recur, Term part) {
    if (part->is(Logic::kForall) || part->is(Logic::kExists)) {
      Term predicate = part->argument(0);
      Type domain = predicate->type->domain();
      return domain->is_arrow() || domain->boolean ||
             recur(predicate->is_lambda() ? predicate->body() : predicate);
    }
    return part->is_lambda() || any_argument(recur, part);
  });
}

uint32_t count_hypotheses(Term conjecture) {
  uint32_t count = 0;
  for (; conjecture->is(Logic::kImplies); conjecture = conjecture->argument(1)) ++count;
  return count;
}

}  // namespace

ProblemFeatures features_of(std::span<const InputFormula> input) {
  ProblemFeatures features;
  for (const InputFormula& formula : input) {
    features.size += formula.term->size;
    features.higher_order = features.higher_order || is_higher_order(formula.term);
    if (formula.role == Role::kDefinition && formula.term->is(Logic::kEquals)) {
      ++features.definitions;
    } else {
      features.premises += formula.role == Role::kConjecture ? count_hypotheses(formula.term) : 1;
    }
  }
  return features;
}

std::string_view class_of(const ProblemFeatures& features) {
  const bool large = features.premises >= kPremisesOfLargeProblem;
  if (features.definitions > 0) return large ? "large-defined" : "defined";
  if (large) return "large";
  return features.higher_order ? "higher-order" : "first-order";
}

}  // namespace margay

#include "prover/question/equations.h"

#include <algorithm>
#include <utility>

#include "kernel/matcher.h"
#include "kernel/traversal.h"
#include "prover/question/computation.h"

namespace margay {
namespace {

// Equations may loop, and the value must still be proved.
constexpr int kMostRewrites = 1000;
constexpr uint32_t kLargestRewritten = 1000;

bool is_uninterpreted(Term term) {
  return term->has_proper_head() && term->op() == Operator::kNone;
}

}  // namespace

PremiseEquations::PremiseEquations(Terms& terms, std::span<const InputFormula> input)
    : terms_(terms) {
  for (const InputFormula& formula : input) {
    if (formula.role != Role::kConjecture) study(formula.term, 0, {}, formula.source);
    for_each_subterm(formula.term, [&](Term part) {
      input_has_any_ |= part->logic == Logic::kEquals;
      return !input_has_any_;
    });
  }
}

void PremiseEquations::study(Term formula, uint32_t variables, TermList conditions,
                             const Formula* source) {
  if (formula->is(Logic::kAnd)) {
    for (Term part : formula->arguments()) study(part, variables, conditions, source);
    return;
  }
  if (formula->size > kLargestRewritten) return;
  if (formula->is(Logic::kForall)) {
    Term predicate = formula->argument(0);
    study(terms_.apply(predicate, terms_.variable(variables, predicate->type->domain())),
          variables + 1, conditions, source);
  } else if (formula->is(Logic::kImplies)) {
    conditions.push_back(formula->argument(0));
    study(formula->argument(1), variables, conditions, source);
  }
  if (!formula->is(Logic::kEquals)) return;
  Term left = formula->argument(0);
  Term right = formula->argument(1);
  if (!is_uninterpreted(left)) std::swap(left, right);
  if (!is_uninterpreted(left) || left->is_function() || left->is_boolean()) return;
  const auto is_bound = [&](Term variable) { return has_variable(left, variable); };
  TermList needed = variables_of(right);
  for (Term condition : conditions) collect_variables(condition, needed);
  if (!std::ranges::all_of(needed, is_bound)) return;
  if (left->arity == 0 && !terms_.is_number(left)) {
    if (right->arity == 0 || !conditions.empty()) return;
    names_.try_emplace(right, Equation{left, right, {}, source});
  }
  by_head_[left->head()].push_back({left, right, std::move(conditions), source});
}

Term PremiseEquations::rewritten(Term term, std::vector<const Formula*>& used) {
  if (term->size > kLargestRewritten) steps_left_ = 0;
  if (!term->is_constant_headed() || steps_left_ <= 0) return term;
  // A recursion ends only if the branch that is not taken is left alone.
  if (is_conditional(term)) {
    Term condition = rewritten(term->argument(0), used);
    if (!condition->is_truth_value()) return term;
    return rewritten(term->argument(condition->is(Logic::kTrue) ? 1 : 2), used);
  }
  TermList arguments;
  for (Term argument : term->arguments()) arguments.push_back(rewritten(argument, used));
  term = terms_.with_arguments(term, arguments);
  return is_uninterpreted(term) ? rewritten_at_top(term, used) : computed(terms_, term);
}

Term PremiseEquations::rewritten_at_top(Term term, std::vector<const Formula*>& used) {
  const auto found = by_head_.find(term->head());
  if (found == by_head_.end()) return term;
  for (const Equation& equation : found->second) {
    Matcher matcher(terms_);
    if (equation.left->type != term->type || !matcher.match(equation.left, term)) continue;
    --steps_left_;
    const TermList values = matcher.values(equation.left->variable_bound);
    const auto holds = [&](Term condition) {
      return rewritten(instantiate(terms_, condition, values), used)->is(Logic::kTrue);
    };
    if (!std::ranges::all_of(equation.conditions, holds)) continue;
    used.push_back(equation.source);
    return rewritten(instantiate(terms_, equation.right, values), used);
  }
  return term;
}

bool PremiseEquations::has_defined_symbol(Term term) const {
  return std::ranges::any_of(constants_of(term),
                             [&](Term constant) { return by_head_.contains(constant); });
}

Term PremiseEquations::value_of(Term witness, std::vector<const Formula*>& used) {
  if (witness->arity == 0 && !terms_.is_number(witness)) return witness;
  steps_left_ = kMostRewrites;
  std::vector<const Formula*> sources;
  Term value = rewritten(witness, sources);
  if (steps_left_ <= 0) return witness;
  if (const auto name = names_.find(value); name != names_.end()) {
    sources.push_back(name->second.source);
    value = name->second.left;
  }
  if (value->size >= witness->size && has_defined_symbol(value)) return witness;
  used.insert(used.end(), sources.begin(), sources.end());
  return value;
}

}  // namespace margay

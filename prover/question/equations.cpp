#include "prover/question/equations.h"

#include <algorithm>
#include <utility>

#include "kernel/matcher.h"
#include "kernel/traversal.h"
#include "prover/question/witness.h"

namespace margay {
namespace {

// Equations may loop, and the value must still be proved.
constexpr int kMostRewrites = 1000;
constexpr uint32_t kLargestRewritten = 1000;

bool is_uninterpreted(Term term) { return term->has_proper_head() && term->op() == Operator::kNone; }

}  // namespace

PremiseEquations::PremiseEquations(Terms& terms, std::span<const InputFormula> input)
    : terms_(terms) {
  for (const InputFormula& formula : input) {
    if (formula.role != Role::kConjecture) study(formula.term, 0, formula.source);
  }
}

void PremiseEquations::study(Term formula, uint32_t variables, const Formula* source) {
  if (formula->is(Logic::kAnd)) {
    for (Term part : formula->arguments()) study(part, variables, source);
    return;
  }
  if (formula->size > kLargestRewritten) return;
  if (formula->is(Logic::kForall)) {
    Term predicate = formula->argument(0);
    study(terms_.apply(predicate, terms_.variable(variables, predicate->type->domain())),
          variables + 1, source);
  }
  if (!formula->is(Logic::kEquals)) return;
  Term left = formula->argument(0);
  Term right = formula->argument(1);
  if (!is_uninterpreted(left)) std::swap(left, right);
  if (!is_uninterpreted(left) || left->is_function() || left->is_boolean()) return;
  const auto is_bound = [&](Term variable) { return has_variable(left, variable); };
  if (!std::ranges::all_of(variables_of(right), is_bound)) return;
  if (left->arity == 0 && !terms_.is_number(left)) {
    if (right->arity == 0) return;
    names_.try_emplace(right, Equation{left, right, source});
  }
  by_head_[left->head()].push_back({left, right, source});
}

Term PremiseEquations::rewritten(Term term, std::vector<const Formula*>& used) {
  if (!term->has_proper_head() || steps_left_ <= 0) return term;
  if (term->size > kLargestRewritten) steps_left_ = 0;
  TermList arguments;
  for (Term argument : term->arguments()) arguments.push_back(rewritten(argument, used));
  term = terms_.with_arguments(term, arguments);
  if (term->op() != Operator::kNone) return with_arithmetic_evaluated(terms_, term);
  const auto found = by_head_.find(term->head());
  if (found == by_head_.end()) return term;
  for (const Equation& equation : found->second) {
    Matcher matcher(terms_);
    if (equation.left->type != term->type || !matcher.match(equation.left, term)) continue;
    --steps_left_;
    used.push_back(equation.source);
    const TermList values = matcher.values(equation.left->variable_bound);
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

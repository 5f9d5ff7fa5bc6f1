#include "prover/instantiation/assignment.h"

#include <algorithm>

#include "calculus/numbers/evaluation.h"

namespace margay::instantiation {
namespace {

// A term that is large as a tree may be small as a graph, but is not worth a table.
constexpr uint32_t kLargestEvaluated = 5000;

}  // namespace

Assignment::Assignment(ground::GroundModel& model, Algebra& algebra)
    : model_(model), algebra_(algebra) {
  const auto note = [&](Node node) {
    const uint32_t id = model.closure().term(node)->id;
    if (id >= ground_values_.size()) ground_values_.resize(2 * size_t{id} + 1, kNoValue);
    ground_values_[id] = model.value(node);
  };
  for (const Node node : model.nodes()) note(node);
  for (const Node truth : {CongruenceClosure::kTrue, CongruenceClosure::kFalse}) note(truth);
}

void Assignment::reset(uint32_t variable_bound) {
  terms_.assign(variable_bound, nullptr);
  values_.assign(variable_bound, kNoValue);
}

void Assignment::bind(Term variable, Term value) {
  terms_[variable->index] = value;
  values_[variable->index] = value_of(value);
}

bool Assignment::binds_all_of(Term term) const {
  if (term->is_ground()) return true;
  if (term->size > kLargestEvaluated || (term->is_flex() && terms_[term->index] == nullptr))
    return false;
  return std::ranges::all_of(term->arguments(),
                             [&](Term argument) { return binds_all_of(argument); });
}

Value Assignment::value_of(Term term) {
  if (term->is_variable()) return terms_[term->index] == nullptr ? kNoValue : values_[term->index];
  if (term->id < ground_values_.size() && ground_values_[term->id] != kNoValue)
    return ground_values_[term->id];
  if (term->is_numeral()) return model_.value_of_number(term->symbol()->value);
  if (term->is_lambda() || term->size > kLargestEvaluated) return kNoValue;
  if (term->is_flex()) {
    Term head = terms_[term->index];
    return head == nullptr ? kNoValue : value_of(algebra_.terms().apply(head, term->arguments()));
  }
  return value_of_application(term);
}

Value Assignment::value_of_application(Term term) {
  ground::Values arguments;
  for (Term argument : term->arguments()) arguments.push_back(value_of(argument));
  if (ground::is_conditional(term) && arguments[0] != kNoValue)
    return arguments[arguments[0] == CongruenceClosure::kTrue ? 1 : 2];
  const bool is_known = std::ranges::count(arguments, kNoValue) == 0;
  if (is_comparison(term->op()) || is_polynomial_operation(algebra_.terms(), term)) {
    if (!is_known) return kNoValue;
    const std::optional<Rational> result = computed_value(
        term->op(), model_.number(arguments.front()), model_.number(arguments.back()));
    if (!result) return kNoValue;
    if (!term->is_boolean()) return model_.value_of_number(*result);
    return *result == 1 ? CongruenceClosure::kTrue : CongruenceClosure::kFalse;
  }
  const std::optional<Node> entry = is_known ? model_.entry(term, arguments) : std::nullopt;
  if (entry) return model_.value(*entry);
  ++new_terms_;
  return kNoValue;
}

Truth Assignment::truth_of(const Literal& literal) {
  const Value left = value_of(literal.left);
  const Value right = literal.is_equation() ? value_of(literal.right) : CongruenceClosure::kTrue;
  if (left == kNoValue || right == kNoValue) return Truth::kUnknown;
  if ((left == right) != literal.positive) return Truth::kFalse;
  const bool is_by_chance = literal.is_equation()
                                ? !literal.positive || algebra_.terms().is_number(literal.left)
                                : is_comparison(literal.left->op());
  return is_by_chance ? Truth::kHappensToBeTrue : Truth::kTrue;
}

}  // namespace margay::instantiation

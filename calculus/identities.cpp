#include "calculus/identities.h"

#include <array>

namespace margay {
namespace {

// In the order of Operands.
using Outcomes = std::array<Outcome, 7>;

Outcomes outcomes_of(Logic connective) {
  using enum Outcome;
  switch (connective) {
    case Logic::kNot:
      return {kBottom, kBottom, kTop, kTop, kOperand, kOperand, kOperand};
    case Logic::kAnd:
      return {kOperand, kOperand, kBottom, kBottom, kOperand, kBottom, kBottom};
    case Logic::kOr:
      return {kTop, kTop, kOperand, kOperand, kOperand, kTop, kTop};
    case Logic::kImplies:
      return {kOperand, kTop, kTop, kNegated, kTop, kOperand, kNegated};
    default:
      return {kOperand, kOperand, kNegated, kNegated, kTop, kBottom, kBottom};
  }
}

Identity binary_identity(Terms& terms, Term term) {
  using enum Operands;
  Term left = term->argument(0);
  Term right = term->argument(1);
  if (term->logic == Logic::kEquals && left == right) {
    return {terms.truth(true), {Logic::kEquals, kSame}, left->type, left};
  }
  const auto by = [&](Operands operands, Term operand) -> Identity {
    const Outcome outcome = outcome_of({term->logic, operands});
    Term result = operand;
    if (outcome == Outcome::kTop) result = terms.truth(true);
    if (outcome == Outcome::kBottom) result = terms.truth(false);
    if (outcome == Outcome::kNegated) result = terms.negation(operand);
    return {result, {term->logic, operands}, nullptr, operand};
  };
  if (left->is(Logic::kTrue)) return by(kTrueFirst, right);
  if (right->is(Logic::kTrue)) return by(kTrueLast, left);
  if (left->is(Logic::kFalse)) return by(kFalseFirst, right);
  if (right->is(Logic::kFalse)) return by(kFalseLast, left);
  if (left == right) return by(kSame, left);
  if (left->is(Logic::kNot) && left->argument(0) == right) return by(kNegatedFirst, right);
  if (right->is(Logic::kNot) && right->argument(0) == left) return by(kNegatedLast, left);
  return {};
}

Identity negation_identity(Terms& terms, Term operand) {
  if (operand->is(Logic::kTrue)) return {terms.truth(false), {Logic::kNot, Operands::kTrueLast}};
  if (operand->is(Logic::kFalse)) return {terms.truth(true), {Logic::kNot, Operands::kFalseLast}};
  if (!operand->is(Logic::kNot)) return {};
  return {
      operand->argument(0), {Logic::kNot, Operands::kNegatedLast}, nullptr, operand->argument(0)};
}

Identity vacuous_quantifier(Terms& terms, Term term) {
  Term predicate = term->argument(0);
  if (!predicate->is_lambda() || has_loose_index(predicate->body(), 0)) return {};
  Term body = terms.shift(predicate->body(), -1);
  return {body, {term->logic, Operands::kVacuous}, predicate->type->domain(), body};
}

}  // namespace

Outcome outcome_of(Law law) {
  if (law.operands == Operands::kVacuous) return Outcome::kOperand;
  return outcomes_of(law.connective)[static_cast<size_t>(law.operands)];
}

Identity find_identity(Terms& terms, Term term) {
  if (!term->is_formula() || term->is_truth_value()) return {};
  if (term->arity == 2) return binary_identity(terms, term);
  if (term->logic == Logic::kNot) return negation_identity(terms, term->argument(0));
  return vacuous_quantifier(terms, term);
}

}  // namespace margay

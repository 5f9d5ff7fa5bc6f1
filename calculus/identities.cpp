#include "calculus/identities.h"

#include <array>

namespace margay {
namespace {

enum class Outcome : uint8_t { kTop, kBottom, kOperand, kNegated };

struct Law {
  std::string_view lemma;
  Outcome outcome;
};

// The laws of a connective ∘, in the order ⊤∘p, p∘⊤, ⊥∘p, p∘⊥, p∘p, ¬p∘p, p∘¬p.
using Laws = std::array<Law, 7>;

const Laws* laws_of(Logic connective) {
  using enum Outcome;
  // clang-format off
  static constexpr Laws kAnd = {{{"≈⊤∧", kOperand}, {"≈∧⊤", kOperand}, {"≈⊥∧", kBottom},
      {"≈∧⊥", kBottom}, {"≈∧∧", kOperand}, {"≈¬∧", kBottom}, {"≈∧¬", kBottom}}};
  static constexpr Laws kOr = {{{"≈⊤∨", kTop}, {"≈∨⊤", kTop}, {"≈⊥∨", kOperand},
      {"≈∨⊥", kOperand}, {"≈∨∨", kOperand}, {"≈¬∨", kTop}, {"≈∨¬", kTop}}};
  static constexpr Laws kImplies = {{{"≈⊤⇒", kOperand}, {"≈⇒⊤", kTop}, {"≈⊥⇒", kTop},
      {"≈⇒⊥", kNegated}, {"≈⇒⇒", kTop}, {"≈¬⇒", kOperand}, {"≈⇒¬", kNegated}}};
  static constexpr Laws kIff = {{{"≈⊤⇔", kOperand}, {"≈⇔⊤", kOperand}, {"≈⊥⇔", kNegated},
      {"≈⇔⊥", kNegated}, {"≈⇔⇔", kTop}, {"≈¬⇔", kBottom}, {"≈⇔¬", kBottom}}};
  static constexpr Laws kEquals = {{{"≈⊤=", kOperand}, {"≈=⊤", kOperand}, {"≈⊥=", kNegated},
      {"≈=⊥", kNegated}, {"≈==", kTop}, {"≈¬=", kBottom}, {"≈=¬", kBottom}}};
  // clang-format on
  switch (connective) {
    case Logic::kAnd:
      return &kAnd;
    case Logic::kOr:
      return &kOr;
    case Logic::kImplies:
      return &kImplies;
    case Logic::kIff:
      return &kIff;
    default:
      return &kEquals;
  }
}

Identity apply_law(Terms& terms, const Law& law, Term operand) {
  Term result = operand;
  if (law.outcome == Outcome::kTop) result = terms.truth(true);
  if (law.outcome == Outcome::kBottom) result = terms.truth(false);
  if (law.outcome == Outcome::kNegated) result = terms.negation(operand);
  return {result, law.lemma, nullptr, operand};
}

Identity binary_identity(Terms& terms, Term term) {
  Term left = term->argument(0);
  Term right = term->argument(1);
  if (term->logic == Logic::kEquals && left == right) {
    return {terms.truth(true), "≈==", left->type, left};
  }
  const Laws& laws = *laws_of(term->logic);
  if (left->is(Logic::kTrue)) return apply_law(terms, laws[0], right);
  if (right->is(Logic::kTrue)) return apply_law(terms, laws[1], left);
  if (left->is(Logic::kFalse)) return apply_law(terms, laws[2], right);
  if (right->is(Logic::kFalse)) return apply_law(terms, laws[3], left);
  if (left == right) return apply_law(terms, laws[4], left);
  if (left->is(Logic::kNot) && left->argument(0) == right) return apply_law(terms, laws[5], right);
  if (right->is(Logic::kNot) && right->argument(0) == left) return apply_law(terms, laws[6], left);
  return {};
}

Identity negation_identity(Terms& terms, Term operand) {
  if (operand->is(Logic::kTrue)) return {terms.truth(false), "≈¬⊤"};
  if (operand->is(Logic::kFalse)) return {terms.truth(true), "≈¬⊥"};
  if (operand->is(Logic::kNot)) return {operand->argument(0), "≈¬¬", nullptr, operand->argument(0)};
  return {};
}

Identity vacuous_quantifier(Terms& terms, Term term) {
  Term predicate = term->argument(0);
  if (!predicate->is_lambda() || has_loose_index(predicate->body(), 0)) return {};
  Term body = terms.shift(predicate->body(), -1);
  return {body, term->logic == Logic::kForall ? "≈∀" : "≈∃", predicate->type->domain(), body};
}

}  // namespace

Identity find_identity(Terms& terms, Term term) {
  if (!term->is_formula() || term->is_truth_value()) return {};
  if (term->arity == 2) return binary_identity(terms, term);
  if (term->logic == Logic::kNot) return negation_identity(terms, term->argument(0));
  return vacuous_quantifier(terms, term);
}

}  // namespace margay

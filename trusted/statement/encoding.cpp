#include "trusted/statement/encoding.h"

#include <algorithm>

namespace margay {

check::Term Encoding::type(Type type) {
  if (type->kind == TypeKind::kVariable) {
    return terms_.variable(depth_ + (parameters_.end() - std::ranges::find(parameters_, type)) - 1);
  }
  const std::pair key(type, type->polymorphic ? depth_ : 0);
  if (const auto known = types_.find(key); known != types_.end()) return known->second;
  check::Term made =
      terms_.symbol(type->is_arrow() ? std::string_view("⤳") : *names_.name_of(type->constructor));
  for (Type argument : type->arguments) made = terms_.apply(made, {this->type(argument)});
  return types_[key] = made;
}

check::Term Encoding::term(const Expression* expression) {
  using enum ExpressionKind;
  const ExpressionSpan operands = expression->operands();
  const auto part = [&](size_t i) { return term(operands[i]); };
  // clang-format off
  switch (expression->kind) {
    case kConstant: return constant(expression);
    case kVariable: return terms_.variable(depth_ - 1 - expression->variable->level);
    case kLambda: return abstraction(expression);
    case kForall: return apply("∀", {type(expression->variable->type), abstraction(expression)});
    case kExists: return apply("∃", {type(expression->variable->type), abstraction(expression)});
    case kNot: return apply("¬", {part(0)});
    case kAnd: return chain("∧", operands);
    case kOr: return chain("∨", operands);
    case kNand: return apply("¬", {chain("∧", operands)});
    case kNor: return apply("¬", {chain("∨", operands)});
    case kImplies: return apply("⇒", {part(0), part(1)});
    case kImpliedBy: return apply("⇒", {part(1), part(0)});
    case kIff: return apply("⇔", {part(0), part(1)});
    case kXor: return apply("¬", {apply("⇔", {part(0), part(1)})});
    case kEquals: return apply("=", {type(operands[0]->type), part(0), part(1)});
    case kNotEquals: return apply("≠", {type(operands[0]->type), part(0), part(1)});
    case kDistinct: return pairwise(operands);
    case kApplication: break;
  }
  // clang-format on
  check::Term made = part(0);
  for (size_t i = 1; i < operands.size(); ++i) made = terms_.apply(made, {part(i)});
  return made;
}

check::Term Encoding::chain(std::string_view sign, ExpressionSpan operands) {
  std::vector<check::Term> parts;
  for (const Expression* operand : operands) parts.push_back(term(operand));
  return joined(sign, parts);
}

check::Term Encoding::joined(std::string_view sign, std::span<const check::Term> operands) {
  if (operands.size() == 1) return operands[0];
  const size_t split = left_group_size(operands.size());
  return apply(sign, {joined(sign, operands.first(split)), joined(sign, operands.subspan(split))});
}

// Only a certificate that spells out all the pairs itself has to pay for this.
check::Term Encoding::pairwise(ExpressionSpan members) {
  std::vector<check::Term> pairs;
  for (size_t i = 0; i < members.size(); ++i) {
    for (const Expression* later : members.subspan(i + 1)) {
      pairs.push_back(apply("≠", {type(later->type), term(members[i]), term(later)}));
    }
  }
  return joined("∧", pairs);
}

check::Term Encoding::for_all_types(check::Term body) {
  for (size_t i = 0; i < parameters_.size(); ++i) {
    body = terms_.make(check::Form::kProduct, terms_.set(), body);
  }
  return body;
}

check::Term Encoding::constant(const Expression* expression) {
  const Logic logic = expression->declaration->logic;
  if (logic == Logic::kTrue) return terms_.symbol("⊤");
  if (logic == Logic::kFalse) return terms_.symbol("⊥");
  check::Term made = terms_.symbol(
      logic == Logic::kChoice ? std::string_view("ε") : *names_.name_of(expression->declaration));
  for (Type argument : expression->type_arguments()) made = terms_.apply(made, {type(argument)});
  return made;
}

check::Term Encoding::abstraction(const Expression* binder) {
  const check::Term domain = terms_.make(check::Form::kTermsOf, type(binder->variable->type));
  ++depth_;
  const check::Term body = term(binder->body());
  --depth_;
  return terms_.make(check::Form::kLambda, domain, body);
}

}  // namespace margay

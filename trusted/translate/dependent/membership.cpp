#include "trusted/translate/dependent/membership.h"

#include <vector>

#include "trusted/translate/dependent/substitution.h"

namespace margay {

bool has_outsiders(const DependentType* type) {
  if (type->domain == nullptr) return type->members != nullptr;
  return has_outsiders(type->codomain) || !has_plain_equality(type->domain);
}

bool has_plain_equality(const DependentType* type) {
  return type->domain == nullptr ||
         (!has_outsiders(type->domain) && has_plain_equality(type->codomain));
}

// A function is a member if it takes members to members, and equal ones to equal ones.
const Expression* Membership::of(const Expression* term, const DependentType* type) {
  using enum ExpressionKind;
  if (!has_outsiders(type)) return nullptr;
  if (type->domain == nullptr) return applied(type->members, term);
  const Expression* x = argument_of(type);
  const DependentType* result = result_type(type, x);
  const Expression* claim = of(applied(term, x), result);
  if (!has_plain_equality(type->domain)) {
    const Expression* y = argument_of(type);
    const Expression* respects =
        quantified(kForall, y, type->domain,
                   make_.connect(kImplies, equality(x, y, type->domain),
                                 equality(applied(term, x), applied(term, y), result)));
    claim = claim == nullptr ? respects : make_.connect(kAnd, claim, respects);
  }
  return quantified(kForall, x, type->domain, claim);
}

const Expression* Membership::set(const DependentType* type) {
  if (type->members != nullptr) return type->members;
  const Expression* x = new_variable("X", type->erased);
  const Expression* is_member = of(x, type);
  return make_.bind(
      ExpressionKind::kLambda, x->variable,
      is_member != nullptr ? is_member : make_.constant(problem_.declaration_of(Logic::kTrue)));
}

const Expression* Membership::equality(const Expression* left, const Expression* right,
                                       const DependentType* type) {
  if (has_plain_equality(type)) return make_.connect(ExpressionKind::kEquals, left, right);
  const Expression* x = argument_of(type);
  return quantified(ExpressionKind::kForall, x, type->domain,
                    equality(applied(left, x), applied(right, x), result_type(type, x)));
}

const DependentType* Membership::result_type(const DependentType* function,
                                             const Expression* argument) {
  if (function->variable == nullptr) return function->codomain;
  return DependentSubstitution(problem_, store_)
      .put(function->variable, argument)
      .of(function->codomain);
}

const Expression* Membership::quantified(ExpressionKind quantifier, const Expression* variable,
                                         const DependentType* type, const Expression* body) {
  using enum ExpressionKind;
  if (const Expression* guard = of(variable, type))
    body = make_.connect(quantifier == kForall ? kImplies : kAnd, guard, body);
  return make_.bind(quantifier, variable->variable, body);
}

const Expression* Membership::applied(const Expression* function, const Expression* argument) {
  if (function->kind != ExpressionKind::kApplication) return make_.apply(function, argument);
  std::vector<const Expression*> arguments(function->operands().begin() + 1,
                                           function->operands().end());
  arguments.push_back(argument);
  return make_.apply(function->head(), arguments);
}

const Expression* Membership::argument_of(const DependentType* function) {
  return new_variable(function->variable != nullptr ? function->variable->name : "X",
                      function->domain->erased);
}

}  // namespace margay

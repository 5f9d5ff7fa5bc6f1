#include "trusted/translate/dependent/substitution.h"

#include <algorithm>
#include <utility>

namespace margay {
namespace {

using Partners = std::unordered_map<const BoundVariable*, const BoundVariable*>;

bool are_same(const Expression* first, const Expression* second, Partners& partners) {
  if (first->kind != second->kind || first->type != second->type || first->count != second->count)
    return false;
  if (first->is_constant())
    return first->declaration == second->declaration &&
           std::ranges::equal(first->type_arguments(), second->type_arguments());
  if (first->kind == ExpressionKind::kVariable) {
    const auto bound = partners.find(first->variable);
    return second->variable == (bound == partners.end() ? first->variable : bound->second);
  }
  if (first->is_binder()) {
    if (first->variable->type != second->variable->type) return false;
    partners[first->variable] = second->variable;
  }
  return std::ranges::equal(first->operands(), second->operands(), [&](auto* left, auto* right) {
    return are_same(left, right, partners);
  });
}

}  // namespace

bool are_same_terms(const Expression* first, const Expression* second) {
  Partners partners;
  return are_same(first, second, partners);
}

DependentSubstitution& DependentSubstitution::put(const BoundVariable* variable,
                                                  const Expression* value) {
  terms_[variable] = value;
  return *this;
}

DependentSubstitution& DependentSubstitution::put(Type variable, const DependentType* value) {
  variables_.push_back(variable);
  erased_.push_back(value->erased);
  values_.push_back(value);
  return *this;
}

const BoundVariable* DependentSubstitution::renamed(const BoundVariable* variable) {
  const BoundVariable* fresh = make_.new_variable(variable->name, of(variable->type), depth_);
  terms_[variable] = make_.variable(fresh);
  return fresh;
}

const Expression* DependentSubstitution::of(const Expression* term) {
  if (term->kind == ExpressionKind::kVariable) {
    const auto value = terms_.find(term->variable);
    return value == terms_.end() ? term : value->second;
  }
  if (term->is_constant()) {
    std::vector<Type> arguments;
    for (Type argument : term->type_arguments()) arguments.push_back(of(argument));
    return arguments.empty() ? term : make_.constant(term->declaration, arguments);
  }
  if (term->is_binder()) {
    const BoundVariable* fresh = renamed(term->variable);
    ++depth_;
    const Expression* body = of(term->body());
    --depth_;
    return make_.bind(term->kind, fresh, body);
  }
  std::vector<const Expression*> parts;
  for (const Expression* part : term->operands()) parts.push_back(of(part));
  return term->kind == ExpressionKind::kApplication
             ? make_.apply(parts[0], ExpressionSpan(parts).subspan(1))
             : make_.connect(term->kind, parts);
}

const DependentType* DependentSubstitution::of(const DependentType* type) {
  if (const auto found = std::ranges::find(variables_, type->erased); found != variables_.end())
    return values_[found - variables_.begin()];
  if (type->domain == nullptr)
    return store_.base(of(type->erased), type->members == nullptr ? nullptr : of(type->members));
  const DependentType* domain = of(type->domain);
  const BoundVariable* fresh = type->variable == nullptr ? nullptr : renamed(type->variable);
  return store_.function(types_, domain, of(type->codomain), fresh);
}

}  // namespace margay

#include "trusted/tptp/polymorphism.h"

#include <utility>

#include "trusted/tptp/background.h"

namespace margay::tptp {

Type Polymorphism::universal_type(const Syntax& at, std::string_view wanted_name) {
  std::string name(wanted_name);
  if (scope_.statement().role == Role::kConjecture) {
    const TypeConstructor* arbitrary = declare_type(problem_, "any_" + name, 0);
    arbitrary_types_.push_back({name, arbitrary});
    if (scope_.statement().dialect == Dialect::kThf) problem_.non_sorts.insert(arbitrary);
    return types_.base(arbitrary);
  }
  while (!type_parameter_names_.insert(name).second) {
    name += "_" + std::to_string(type_parameters_.size());
  }
  return scope_.add_type_parameter(at, name, type_parameters_);
}

std::vector<std::string_view> Polymorphism::awaited_types(const Syntax& term) {
  std::vector<std::string_view> names;
  if (scope_.statement().dialect != Dialect::kThf) return names;
  const Syntax* body = &term;
  for (; body->is(SyntaxKind::kBinder, TokenKind::kLambda); body = &body->last()) {
    for (const Syntax* typing : body->all_but_last()) {
      if (!typing->child(0).is_word(SyntaxStore::kTType)) return names;
      names.push_back(scope_.text(*typing));
    }
  }
  const Spine spine(*body);
  if (spine.head->kind != SyntaxKind::kWord) return names;
  const Meaning& word = scope_.meaning(*spine.head);
  if (word.variable != nullptr || word.symbol == nullptr) return names;
  const std::vector<Type>& parameters = word.symbol->type_parameters;
  for (size_t i = spine.arguments.size(); i < parameters.size(); ++i) {
    names.emplace_back(parameters[i]->name);
  }
  return names;
}

std::vector<Type> Polymorphism::types_of_polymorphic_equation(const Syntax& equation,
                                                              PrenexSign sign) {
  const std::vector<std::string_view> names = awaited_types(equation.child(0));
  if (names.empty() || awaited_types(equation.child(1)).size() != names.size()) return {};
  if ((equation.token == TokenKind::kEquals ? sign : opposite(sign)) != PrenexSign::kPositive) {
    scope_.refuse(equation, "equations of polymorphic terms where ! [A: $tType] may not stand");
  }
  std::vector<Type> types;
  for (const std::string_view name : names) types.push_back(universal_type(equation, name));
  return types;
}

void Polymorphism::finish(Formula& formula) {
  formula.ranges_over_sorts =
      scope_.statement().dialect != Dialect::kThf && !type_parameters_.empty();
  formula.type_parameters = std::exchange(type_parameters_, {});
  formula.arbitrary_types = std::exchange(arbitrary_types_, {});
  type_parameter_names_.clear();
}

}  // namespace margay::tptp

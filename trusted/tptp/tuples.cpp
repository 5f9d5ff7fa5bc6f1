#include "trusted/tptp/tuples.h"

#include <string>

#include "trusted/tptp/background.h"

namespace margay::tptp {

const TupleType& Tuples::declared_for(std::span<const Type> components) {
  Types& types = problem_.types;
  std::vector<Type> parts(components.begin(), components.end());
  for (size_t i = 0; polymorphic_ && i < parts.size(); ++i)
    parts[i] = types.variable("A" + std::to_string(i + 1));
  const auto [entry, is_new] = places_.try_emplace(parts, problem_.tuples.size());
  if (!is_new) return problem_.tuples[entry->second];

  std::string name = "tuple" + (polymorphic_ || parts.empty() ? std::to_string(parts.size()) : "");
  for (size_t i = 0; !polymorphic_ && i < parts.size(); ++i) name += "_" + type_in_a_name(parts[i]);
  const std::vector<Type> parameters = polymorphic_ ? parts : std::vector<Type>();
  TupleType& tuple =
      problem_.tuples.emplace_back(TupleType{declare_type(problem_, name, parameters.size())});
  Type whole = types.base(tuple.constructor, parameters);
  tuple.make = declare_symbol(problem_, "make_" + name, types.arrow(parts, whole), parameters);
  for (Type part : parts) {
    const std::string number = std::to_string(tuple.projections.size() + 1);
    tuple.projections.push_back(declare_symbol(problem_, "part" + number + "_" + name,
                                               types.arrow(whole, part), parameters));
  }
  return tuple;
}

Type Tuples::type(std::span<const Type> components) {
  return problem_.types.base(declared_for(components).constructor, type_arguments(components));
}

const Expression* Tuples::tuple(ExpressionSpan components) {
  std::vector<Type> types;
  for (const Expression* component : components) types.push_back(component->type);
  return make_.apply(make_.constant(declared_for(types).make, type_arguments(types)), components);
}

const Expression* Tuples::component(const Expression* tuple, std::span<const Type> components,
                                    size_t index) {
  return make_.apply(
      make_.constant(declared_for(components).projections[index], type_arguments(components)),
      tuple);
}

}  // namespace margay::tptp

// Each type of tuples becomes a type of its own, with a symbol that makes a tuple and one for each
// component. trusted/translate/tuple_laws.h gives them their meaning.
#pragma once

#include <map>
#include <span>
#include <vector>

#include "trusted/problem/expression.h"

namespace margay::tptp {

class Tuples {
 public:
  // A monomorphic problem stays so: it gets a sort for each list of types.
  Tuples(Problem& problem, bool polymorphic)
      : problem_(problem), make_(problem), polymorphic_(polymorphic) {}

  Type type(std::span<const Type> components);
  const Expression* tuple(ExpressionSpan components);
  // `tuple` must have the type of `components`.
  const Expression* component(const Expression* tuple, std::span<const Type> components,
                              size_t index);

 private:
  const TupleType& declared_for(std::span<const Type> components);
  std::span<const Type> type_arguments(std::span<const Type> components) const {
    return polymorphic_ ? components : components.first(0);
  }

  Problem& problem_;
  Expressions make_;
  bool polymorphic_;
  std::map<std::vector<Type>, size_t> places_;  // In Problem::tuples.
};

}  // namespace margay::tptp

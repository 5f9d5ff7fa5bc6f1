// The type variables of the formula being read, and the terms that wait for types.
#pragma once

#include <set>
#include <string>
#include <string_view>
#include <vector>

#include "trusted/problem/problem.h"
#include "trusted/tptp/prenex_sign.h"
#include "trusted/tptp/scope.h"

namespace margay::tptp {

class Polymorphism {
 public:
  Polymorphism(Problem& problem, Scope& scope)
      : problem_(problem), types_(problem.types), scope_(scope) {}

  // What a quantifier over all types binds. A conjecture is proved for an arbitrary new type.
  Type universal_type(const Syntax& at, std::string_view wanted_name);
  // The names of the types that `term` still takes: those that its leading abstractions bind, and
  // those that a polymorphic symbol has not been given.
  std::vector<std::string_view> awaited_types(const Syntax& term);
  // Polymorphic terms are equal if they are at all types. Empty for any other equation.
  std::vector<Type> types_of_polymorphic_equation(const Syntax& equation, PrenexSign sign);

  // Hands the universal types to the `formula` that has just been read.
  void finish(Formula& formula);

 private:
  Problem& problem_;
  Types& types_;
  Scope& scope_;
  std::vector<Type> type_parameters_;
  std::set<std::string> type_parameter_names_;
  std::vector<ArbitraryType> arbitrary_types_;
};

}  // namespace margay::tptp

// Outside THF an undeclared symbol works on individuals, and another arity is another symbol.
// Numbers need no declaration in any dialect.
#pragma once

#include <cstddef>
#include <map>
#include <set>
#include <tuple>

#include "trusted/problem/expression.h"
#include "trusted/tptp/scope.h"

namespace margay::tptp {

class ImplicitSymbols {
 public:
  ImplicitSymbols(Problem& problem, const Scope& scope)
      : problem_(problem), types_(problem.types), make_(problem), scope_(scope) {}

  // Declares it at its first use.
  const Expression* symbol(const Syntax& word, size_t arity, Type result);

 private:
  void note_use(const Syntax& word, Type result);

  Problem& problem_;
  Types& types_;
  Expressions make_;
  const Scope& scope_;
  std::map<std::tuple<WordId, size_t, Type>, const Expression*> symbols_;
  std::set<WordId> predicates_;
  std::set<WordId> functions_;
};

}  // namespace margay::tptp

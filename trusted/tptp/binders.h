// The term variables in scope, and the binders that end their scope.
#pragma once

#include <cstddef>
#include <string_view>
#include <vector>

#include "trusted/problem/expression.h"
#include "trusted/tptp/limits.h"
#include "trusted/tptp/scope.h"

namespace margay::tptp {

class Binders {
 public:
  struct Mark {
    size_t scope;
    size_t variables;
  };

  Binders(Problem& problem, Scope& scope, const ReadLimits& limits)
      : types_(problem.types), make_(problem), scope_(scope), limits_(limits) {}

  Mark mark() const;
  const BoundVariable* bind_variable(const Syntax& word, Type type);
  void bind_free_variables(const Syntax& syntax);
  // Puts a binder around `body` for each variable since `outer`, and ends their scope.
  const Expression* close(Mark outer, ExpressionKind kind, const Expression* body);

  // The two halves of that.
  const Expression* enclose(Mark outer, ExpressionKind kind, const Expression* body);
  void leave(Mark outer);

  // λX Y. X & Y, and the like.
  const Expression* connective_term(ExpressionKind connective, Type type);
  // λP. ∀X. P X, or the same with ∃.
  const Expression* quantifier_term(ExpressionKind quantifier, Type type);

 private:
  const Expression* push_variable(std::string_view name, Type type);

  Types& types_;
  Expressions make_;
  Scope& scope_;
  const ReadLimits& limits_;
  std::vector<const BoundVariable*> variables_;  // By level.
};

}  // namespace margay::tptp

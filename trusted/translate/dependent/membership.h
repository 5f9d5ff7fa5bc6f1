// What a dependent type says of the terms of its erasure: which are members, and which members are
// equal. These are the partial equivalence relations of Rothgang, Rabe and Benzmüller, "Theorem
// Proving in Dependently Typed Higher-Order Logic" (2023). At a base type, that is plain equality.
#pragma once

#include <string_view>

#include "trusted/tptp/dependent_annotations.h"

namespace margay {

// Whether its erasure has terms that are no members.
bool has_outsiders(const DependentType* type);
// Whether members that are equal are so in the erasure too. Functions may differ on outsiders.
bool has_plain_equality(const DependentType* type);

class Membership {
 public:
  Membership(Problem& problem, DependentAnnotations& store)
      : problem_(problem), make_(problem), store_(store) {}

  // Null if the type has no outsiders.
  const Expression* of(const Expression* term, const DependentType* type);
  const Expression* set(const DependentType* type);
  // For two members.
  const Expression* equality(const Expression* left, const Expression* right,
                             const DependentType* type);

  const DependentType* result_type(const DependentType* function, const Expression* argument);
  const Expression* new_variable(std::string_view name, Type type) {
    return make_.variable(make_.new_variable(name, type, 0));
  }
  // Over the members of `type`.
  const Expression* quantified(ExpressionKind quantifier, const Expression* variable,
                               const DependentType* type, const Expression* body);
  // With no application at the head of another.
  const Expression* applied(const Expression* function, const Expression* argument);

 private:
  const Expression* argument_of(const DependentType* function);

  Problem& problem_;
  Expressions make_;
  DependentAnnotations& store_;
};

}  // namespace margay

// Terms and dependent types with other terms and types put in. While a problem is translated, a
// variable is known by its address alone; a last substitution gives a finished formula its levels.
#pragma once

#include <unordered_map>
#include <vector>

#include "trusted/tptp/dependent_annotations.h"

namespace margay {

class DependentSubstitution {
 public:
  DependentSubstitution(Problem& problem, DependentAnnotations& store)
      : types_(problem.types), make_(problem), store_(store) {}

  DependentSubstitution& put(const BoundVariable* variable, const Expression* value);
  DependentSubstitution& put(Type variable, const DependentType* value);

  // Every binder gets a new variable, so none can capture.
  const Expression* of(const Expression* term);
  const DependentType* of(const DependentType* type);

 private:
  Type of(Type type) { return types_.substitute(type, variables_, erased_); }
  const BoundVariable* renamed(const BoundVariable* variable);

  Types& types_;
  Expressions make_;
  DependentAnnotations& store_;
  std::unordered_map<const BoundVariable*, const Expression*> terms_;
  std::vector<Type> variables_;
  std::vector<Type> erased_;
  std::vector<const DependentType*> values_;
  uint32_t depth_ = 0;
};

// Up to the names of bound variables.
bool are_same_terms(const Expression* first, const Expression* second);

}  // namespace margay

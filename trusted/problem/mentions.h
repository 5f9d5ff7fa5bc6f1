// The symbols and types that some formulas mention.
#pragma once

#include <unordered_set>

#include "trusted/problem/expression.h"

namespace margay {

class Mentions {
 public:
  Mentions() = default;
  // What a model has to answer for. Any value will do for the other declarations.
  explicit Mentions(const Problem& problem) {
    for (const Formula& formula : problem.formulas) add(formula.body);
    for (const Declaration* symbol : problem.declarations) {
      if (problem.differs_in_models(*symbol)) add(symbol);
    }
  }

  bool contains(const TypeConstructor* constructor) const { return seen_.contains(constructor); }
  bool contains(const Declaration* declaration) const { return seen_.contains(declaration); }

  void add(const TypeConstructor* constructor) { seen_.insert(constructor); }

  void add(Type type) {
    if (!seen_.insert(type).second) return;
    if (type->constructor != nullptr) add(type->constructor);
    for (Type argument : type->arguments) add(argument);
  }

  void add(const Declaration* declaration) {
    if (seen_.insert(declaration).second) add(declaration->type);
  }

  void add(const Expression* expression) {
    for_each_subexpression(expression, [&](const Expression* part) {
      if (part->is_constant()) add(part->declaration);
      if (part->is_binder()) add(part->variable->type);
      for (Type type : part->type_arguments()) add(type);
    });
  }

 private:
  std::unordered_set<const void*> seen_;
};

}  // namespace margay

// The symbols and types that a piece of output mentions, and so must declare.
#pragma once

#include <unordered_set>

#include "trusted/problem/expression.h"

namespace margay {

class Mentions {
 public:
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

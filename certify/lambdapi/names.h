// Lambdapi identifiers. Those of the problem are the statement's. Type variables and theory facts
// are named after them, and so displace nothing.
#pragma once

#include <span>
#include <string>
#include <string_view>
#include <unordered_map>

#include "kernel/signature.h"
#include "trusted/statement/statement.h"

namespace margay {

class LambdapiNames {
 public:
  LambdapiNames(const Statement& statement, const Signature& signature);

  const std::string& type_constructor(const TypeConstructor* constructor) const {
    return name_of(constructor);
  }
  // Origin::kInput only.
  const std::string& declaration(const Declaration* declaration) const {
    return name_of(declaration);
  }
  const std::string& formula(const Formula* formula) const { return name_of(formula); }

  // Names a symbol or a formula that only a model has.
  void add(const void* item, std::string_view wish);

  // Whether `name` is a keyword, belongs to the library, or is one of the above.
  bool is_taken(std::string_view name) const;

  // A term of type Set, in parentheses unless it is one word: ι, o, (a ⤳ b), (list a).
  std::string type(Type type) const;
  // Appends the same; without the outer parentheses if it is not an operand.
  void append_type(std::string& text, Type type, bool is_operand = true) const;

 private:
  template <typename Item>
  const std::string& name_of(const Item* item) const {
    const std::string* stated = stated_.name_of(item);
    return stated != nullptr ? *stated : added_.at(item);
  }
  void name_type_variables(std::span<const Type> variables);

  const StatementNames& stated_;
  UniqueNames fact_names_;
  UniqueNames type_variables_;
  std::unordered_map<const void*, std::string> added_;
};

}  // namespace margay

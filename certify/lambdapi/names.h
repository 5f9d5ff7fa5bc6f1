// Lambdapi identifiers for what a problem declares: valid, distinct, ASCII, and as close to the
// TPTP names as that allows. They depend on the problem alone, not on which part of it is printed.
// The theory facts stated so far are named last, and so displace nothing.
#pragma once

#include <memory>
#include <string>
#include <string_view>

#include "kernel/problem.h"

namespace margay {

class LambdapiNames {
 public:
  explicit LambdapiNames(const Problem& problem);
  ~LambdapiNames();
  LambdapiNames(const LambdapiNames&) = delete;
  LambdapiNames& operator=(const LambdapiNames&) = delete;

  const std::string& type_constructor(const TypeConstructor* constructor) const;
  const std::string& declaration(const Declaration* declaration) const;  // Origin::kInput only.
  const std::string& formula(const Formula* formula) const;

  // Whether `name` is a keyword, belongs to the library, or is one of the above.
  bool is_taken(std::string_view name) const;

  // A term of type Set, in parentheses unless it is one word: ι, o, (a ⤳ b), (list a).
  std::string type(Type type) const;
  // Appends the same; without the outer parentheses if it is not an operand.
  void append_type(std::string& text, Type type, bool is_operand = true) const;

 private:
  struct Tables;
  std::unique_ptr<Tables> tables_;
};

}  // namespace margay

// The names that the problem gave its bound variables. Terms have none, and inferences change the
// body of a binder, so a binder that is not known itself is taken for one of the same shape.
#pragma once

#include <absl/container/flat_hash_map.h>

#include <cstdint>
#include <string_view>

#include "kernel/term.h"

namespace margay {

// A binder is given as the function that it makes: a λ, or the argument of a quantifier.
class BinderNames {
 public:
  explicit BinderNames(Terms& terms) : terms_(terms) {}

  // `term` is what `expression` has become. Later names replace earlier ones.
  void learn(const Expression* expression, Term term);
  // Gives the binders of `instance` the names that they have in `general`.
  void carry_over(Term general, Term instance);
  void set(Term function, std::string_view name);

  std::string_view of(Term function) const;
  // For a variable of which nothing else is known.
  std::string_view usual(Type type) const;

 private:
  void learn_application(const Expression* expression, Term term);
  void learn_chain(ExpressionSpan operands, Term term);
  uint64_t shape_of(Term function) const;

  Terms& terms_;
  absl::flat_hash_map<Term, std::string_view> by_term_;
  absl::flat_hash_map<uint64_t, std::string_view> by_shape_;
  absl::flat_hash_map<Type, std::string_view> by_type_;
};

}  // namespace margay

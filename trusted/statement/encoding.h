// Types and formulas of a problem as terms of the checker, over the constants of axioms/base.lp.
// No text stands in between, so whatever prints problem.lp need not be trusted.
#pragma once

#include <absl/container/flat_hash_map.h>

#include <span>
#include <utility>
#include <vector>

#include "trusted/check/terms.h"
#include "trusted/problem/expression.h"
#include "trusted/statement/names.h"

namespace margay {

// Serves one declaration, whose type variables are `parameters`.
class Encoding {
 public:
  Encoding(const StatementNames& names, check::Terms& terms, std::span<const Type> parameters = {})
      : names_(names), terms_(terms), parameters_(parameters) {}

  check::Term type(Type type);
  check::Term term(const Expression* expression);
  // `operands` joined by ∧ or ∨.
  check::Term chain(std::string_view sign, ExpressionSpan operands);
  // Π parameters : Set, `body`.
  check::Term for_all_types(check::Term body);

 private:
  check::Term apply(std::string_view head, std::initializer_list<check::Term> arguments) {
    return terms_.apply(terms_.symbol(head), arguments);
  }
  check::Term joined(std::string_view sign, std::span<const check::Term> operands);
  check::Term pairwise(ExpressionSpan members);
  check::Term constant(const Expression* expression);
  check::Term abstraction(const Expression* binder);

  const StatementNames& names_;
  check::Terms& terms_;
  std::span<const Type> parameters_;
  uint32_t depth_ = 0;  // Binders around the term being made, not counting the parameters.
  absl::flat_hash_map<std::pair<Type, uint32_t>, check::Term> types_;
};

}  // namespace margay

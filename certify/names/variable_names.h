// The user's names for the variables of a derivation. Terms have none, so they are recovered: a
// binder is known by its term, or after substitution by its outline, and a free variable takes the
// name of the binder that it came from. A wrong guess costs only looks.
#pragma once

#include <absl/container/flat_hash_map.h>

#include <cstdint>
#include <string_view>
#include <utility>

#include "kernel/clause.h"

namespace margay {

// The names are wishes: they need not be identifiers, and two may be the same.
class VariableNames {
 public:
  VariableNames(Terms& terms, const ClauseList& derivation);

  // For the parameter of `function`.
  std::string_view of_binder(Term function) const;
  std::string_view of_variable(const Clause* clause, Term variable) const;
  std::string_view of_type(Type type) const;

 private:
  void learn(const Expression* expression, Term term);
  void learn_chain(ExpressionSpan operands, Logic connective, Term term);
  void learn_binder(const Expression* binder, Term function);
  void inherit_binders(const Clause& clause);
  void inherit(const Clause& clause);
  uint64_t outline(Term function) const;

  Terms& terms_;
  absl::flat_hash_map<Term, std::string_view> by_term_;
  absl::flat_hash_map<uint64_t, std::string_view> by_outline_;
  absl::flat_hash_map<Type, std::string_view> by_type_;
  absl::flat_hash_map<std::pair<const Clause*, Term>, std::string_view> free_;
};

}  // namespace margay

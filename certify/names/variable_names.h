// The user's names for the variables of a derivation. Terms have none, so they are recovered: a
// free variable takes the name of the binder that it came from. A wrong guess costs only looks.
#pragma once

#include <absl/container/flat_hash_map.h>

#include <string_view>
#include <utility>

#include "certify/names/binder_names.h"
#include "kernel/clause.h"

namespace margay {

// The names are wishes: they need not be identifiers, and two may be the same.
class VariableNames {
 public:
  VariableNames(Terms& terms, const ClauseList& derivation);

  // For the parameter of `function`.
  std::string_view of_binder(Term function) const { return binders_.of(function); }
  std::string_view of_variable(const Clause* clause, Term variable) const;

 private:
  void inherit(const Clause& clause);

  Terms& terms_;
  BinderNames binders_;
  absl::flat_hash_map<std::pair<const Clause*, Term>, std::string_view> free_;
};

}  // namespace margay

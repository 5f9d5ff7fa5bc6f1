// The names of the variables that are in scope within one line. No two are alike.
#pragma once

#include <absl/container/flat_hash_map.h>
#include <absl/container/flat_hash_set.h>

#include <string>
#include <string_view>
#include <vector>

#include "kernel/term.h"

namespace margay::explain {

class VariableScope {
 public:
  const std::string& declare(Term free_variable, std::string_view wanted);
  // A binder that is not written wants the empty name.
  const std::string& enter_binder(std::string_view wanted);
  void leave_binder();

  // Of a free or a bound variable.
  const std::string& name_of(Term variable) const;
  // The names that have been given to one variable alone, by which a reason can refer to it.
  absl::flat_hash_set<std::string> unambiguous_names() const;

 private:
  std::string take(std::string_view wanted);
  std::string free_variant(std::string_view wanted) const;

  absl::flat_hash_map<Term, std::string> free_;
  std::vector<std::string> bound_;
  absl::flat_hash_set<std::string> taken_;
  absl::flat_hash_map<std::string, size_t> times_given_;
};

}  // namespace margay::explain

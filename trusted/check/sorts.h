// A first-order premise about all types is about all sorts, but `Π A : Set` also ranges over
// formulas and functions. Format 2 says so in the premise. Where that is left out, wherever a proof
// names such a premise, it must apply it at once to sorts that are spelled out: no variable or
// definition may stand in between.
#pragma once

#include <absl/container/flat_hash_map.h>

#include <cstddef>
#include <span>
#include <string_view>

#include "trusted/check/reference.h"
#include "trusted/check/signature.h"
#include "trusted/check/syntax.h"

namespace margay::check {

class SortRule {
 public:
  SortRule() = default;  // restricts nothing
  // `signature` has the certificate's problem, and not yet its proof.
  SortRule(const Notes& notes, const Signature& signature, const Terms& terms);

  // Throws a Fault if `command` breaks the rule.
  void enforce(const Command& command) const;

 private:
  void enforce(const Expression* expression,
               std::span<const Expression* const> arguments = {}) const;
  bool is_sort(const Expression* type) const;

  NameSet sorts_;
  absl::flat_hash_map<std::string_view, size_t> type_counts_;  // of the premises over sorts
};

}  // namespace margay::check

// A formula at types without variables: what a search starts from.
#pragma once

#include <vector>

#include "kernel/signature.h"
#include "trusted/problem/problem.h"

namespace margay {

struct InputFormula {
  const Formula* source = nullptr;  // Null for the conjunction of all conjectures.
  Role role = Role::kAxiom;
  std::vector<Type> type_arguments;
  Term term = nullptr;  // A conjecture is not negated here. ⊤ stands in for distinct_groups().
  const Formula* implied_by = nullptr;  // Of a fact about a group, the premise with that group.
  // From 1 for the likeliest premise, by half doublings of its place. 0 if it was not ranked.
  uint8_t rank = 0;
  bool counts_as_goal = false;  // For heuristics, whatever its role.
};

}  // namespace margay

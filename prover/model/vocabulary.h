// The sorts and symbols that the finder has to interpret, and where they occur.
#pragma once

#include <span>
#include <vector>

#include "kernel/term.h"
#include "trusted/problem/problem.h"

namespace margay::finder {

// A bit for each of Vocabulary::sorts.
using SortSet = std::vector<bool>;

struct Vocabulary {
  std::vector<Type> sorts;                // All that the problem declares, and $i if it is used.
  std::vector<Symbol> choices;            // Choice, at each type at which the problem has it.
  std::vector<Symbol> required_symbols;   // Those of the requirements, as they first occur.
  std::vector<SortSet> sorts_of_formula;  // For each requirement.
  // Constants that must differ: the distinct objects of each sort, and each large $distinct.
  std::vector<std::vector<Symbol>> groups;
};

Vocabulary vocabulary_of(Signature& signature, std::span<const Term> requirements);

}  // namespace margay::finder

// The sorts and symbols that the finder has to interpret, and where they occur.
#pragma once

#include <span>
#include <vector>

#include "kernel/term.h"
#include "trusted/problem/mentions.h"

namespace margay::finder {

// A bit for each of Vocabulary::sorts.
using SortSet = std::vector<bool>;

struct Vocabulary {
  Mentions mentions;
  std::vector<Type> sorts;                // As finite_sorts() has them.
  std::vector<Symbol> declared;           // All of the problem's that can have a finite table.
  std::vector<Symbol> choices;            // Choice, at each type at which the problem has it.
  std::vector<Symbol> required_symbols;   // Those of the requirements, as they first occur.
  std::vector<SortSet> sorts_of_formula;  // For each requirement.
  // Constants that must differ: the objects and numerals of a sort, and each large $distinct.
  std::vector<std::vector<Symbol>> groups;
};

// All that the problem declares, and $i if it is used. Numbers are not among them.
std::vector<const TypeConstructor*> finite_sorts(const Problem& problem, const Mentions& mentions);

Vocabulary vocabulary_of(Signature& signature, std::span<const Term> requirements);

}  // namespace margay::finder

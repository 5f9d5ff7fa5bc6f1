// What a model has to make true: every premise, and the negation of the conjecture. Definitions are
// unfolded, conjunctions are split, and the outermost existentials become Skolem constants, whose
// tables can stay sparse and whose values can break symmetry.
#pragma once

#include <span>
#include <string>
#include <vector>

#include "kernel/model.h"
#include "kernel/term.h"

namespace margay::finder {

struct Requirements {
  // A variable of the conjecture, and the Skolem constant that took its place.
  struct Variable {
    std::string name;
    Symbol constant;
    Symbol world = nullptr;  // In which a modal problem binds it.
  };

  std::vector<Term> formulas;  // Those from the conjecture come first.
  std::vector<Variable> variables;
  Symbol world = nullptr;  // In which a modal conjecture is denied.
};

Requirements requirements_of(Terms& terms, std::span<const Interpretation> definitions);

}  // namespace margay::finder

// The start of a conjecture that asks for values: ∀p̄. H̄ ⇒ ∃x̄. φ, where all but ∃x̄ may be missing.
#pragma once

#include <optional>
#include <vector>

#include "trusted/problem/expression.h"
#include "trusted/problem/problem.h"

namespace margay {

struct Prefix {
  struct Hypothesis {
    const Expression* formula = nullptr;
    size_t depth = 0;  // How many variables are bound around it.
  };

  // The p̄. An embedding puts variables for the present world among them.
  std::vector<const BoundVariable*> outer;
  std::vector<Hypothesis> hypotheses;
  std::vector<const BoundVariable*> unknowns;
  const Expression* matrix = nullptr;  // In a modal problem, the set of worlds in which φ holds.
  bool is_about_all_worlds = false;
};

// Nothing if the conjecture has another form. It sees through the embedding of a modal problem.
std::optional<Prefix> prefix_of(const Formula& conjecture, const Problem& problem);

}  // namespace margay

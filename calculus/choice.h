// ACD, ACI and FS: the axiom of choice, one instance at a time.
#pragma once

#include <set>
#include <vector>

#include "calculus/context.h"

namespace margay {

class Choice {
 public:
  explicit Choice(Context& context) : context_(context) {}

  // ACD: if `clause` is [P X]ᶠᶠ ∨ [P (f P)]ᵗᵗ, registers f and returns true: the clause can go.
  bool detect_axiom(const Clause* clause);

  // ACI: [t X]ᶠᶠ ∨ [t (E t)]ᵗᵗ for each closed E t in `clause` that has none yet. E is ε, a
  // registered operator or, if `for_variables`, a variable; that stands for any of them.
  void instantiate(const Clause* clause, bool for_variables, ClauseList& out);

 private:
  struct Operator {
    Term function;
    const Clause* axiom;  // Null for ε.
    Term predicate;       // The variables of the axiom.
    Term element;
  };

  void instantiate(const Operator& choice, Term predicate, const Clause* occasion, ClauseList& out);

  Context& context_;
  std::vector<Operator> registered_;
  std::set<uint32_t> instantiated_;  // Ids of the terms E t, closed over their variables.
};

// FS: for each F with constraints [F s̄ₖ ≃ tₖ]ᶠᶠ, the instance in which F chooses a value that meets
// them all. F must not be free in the s̄ₖ or tₖ.
void synthesise_functions(Context& context, const Clause* clause, ClauseList& out);

}  // namespace margay

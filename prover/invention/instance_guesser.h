// Unification seldom finds a value that has connectives in it. Chooses the terms for HeuInst, and
// the variables to try them on: truth functions for Boolean types; abstractions of the goal, which
// turn an induction axiom into the induction that is needed; the functions and predicates that the
// goal mentions; and the sets that its subformulas describe.
//
// It follows no paper.
#pragma once

#include <vector>

#include "calculus/context.h"
#include "prover/strategy/strategy.h"

namespace margay {

class InstanceGuesser {
 public:
  // Draws its terms from those of the unit `formulas` that come from the goal.
  InstanceGuesser(Context& context, const ClauseList& formulas, const Strategy& strategy);

  // Instances of the outermost quantifiers of a unit.
  void instantiate_quantifiers(const Clause* formula, ClauseList& out);
  // Instances of the variables of a clause, which reaches the quantifiers that were nested.
  void instantiate_variables(const Clause* clause, ClauseList& out);

 private:
  void add(Term candidate);
  void add_abstractions(const ClauseList& goals);
  void add_functions(Term formula);
  void add_comprehensions(Term formula);
  // Uses up the budget of instances.
  std::vector<Term> take(Type type);

  Context& context_;
  Terms& terms_;
  std::vector<Term> candidates_;
  size_t most_candidates_;
  uint32_t largest_candidate_;
  size_t budget_;
};

}  // namespace margay

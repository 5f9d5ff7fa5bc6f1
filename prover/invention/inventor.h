// HeuInst at the moment that clausification opens a quantifier over sets or functions, however deep
// it lay: the formula is still whole then, and tells what is asked of the variable.
//
// It follows no paper.
#pragma once

#include <array>
#include <optional>
#include <vector>

#include "calculus/context.h"
#include "prover/invention/claims.h"
#include "prover/invention/solutions.h"
#include "prover/strategy/strategy.h"

namespace margay {

// Whether `formula` is the goal of a question, which comes with its quantifier opened.
bool is_open_goal(const Clause& formula);

class Inventor {
 public:
  Inventor(Context& context, const Strategy& strategy)
      : context_(context),
        strategy_(strategy),
        budgets_{strategy.inventions, strategy.inventions} {}

  void study_goal(const ClauseList& formulas);
  // Appends instances of `opened`, whose last literal has had its quantifier over `variables`
  // opened.
  void invent(const Clause* opened, TermSpan variables, ClauseList& out);

  std::vector<Solution> values_for(Term variable, const Clause& opened);
  // Appends the instance, and the definitions that it needs.
  void instantiate(const Clause* opened, Term variable, const Solution& solution, ClauseList& out);

 private:
  const Clause* try_fixed_point(const Clause* opened, Term variable, const Solution& solution,
                                ClauseList& out);

  Context& context_;
  const Strategy& strategy_;
  std::optional<Claims> claims_;
  std::array<int, 2> budgets_;  // For the axioms, and for the goal, which they must not starve.
};

}  // namespace margay

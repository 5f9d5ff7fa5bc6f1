// Facts that the input language takes for granted, such as "a" != "b". There are too many
// to list with the problem, so a search states each when it needs it. A certificate assumes those
// that its proof uses, and trusted/check/facts.h confirms them from the problem.
#pragma once

#include <deque>
#include <string_view>

#include "kernel/input_formula.h"
#include "kernel/term.h"

namespace margay {

class TheoryFacts {
 public:
  // Makes `fact` a formula of Role::kBackground, ready for Clauses::input(). It must be
  // first-order and closed, and true or `implied_by` a premise. Several facts may have one name.
  const InputFormula& state(Terms& terms, std::string_view name, Term fact,
                            const Formula* implied_by = nullptr);

  // In the order in which they were stated. They are not among a problem's formulas.
  const std::deque<Formula>& formulas() const { return formulas_; }

 private:
  std::deque<Formula> formulas_;
  std::deque<InputFormula> inputs_;
};

}  // namespace margay

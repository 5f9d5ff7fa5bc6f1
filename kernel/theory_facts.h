// Facts that the input language takes for granted, such as "a" != "b". There are too many
// to list with the problem, so a search states each when it needs it. A certificate assumes those
// that its proof uses, and certify/check/facts.h confirms them from the problem.
#pragma once

#include <deque>
#include <string_view>
#include <unordered_set>

#include "kernel/arena.h"
#include "kernel/problem.h"
#include "kernel/term.h"

namespace margay {

class TheoryFacts {
 public:
  // Makes `fact` a formula of Role::kBackground, ready for Clauses::input(). It must be true, and
  // first-order and closed. Several facts may have one name.
  const InputFormula& state(Terms& terms, std::string_view name, Term fact);

  // In the order in which they were stated. They are not among a problem's formulas.
  const std::deque<Formula>& formulas() const { return formulas_; }

  // A fact may need a numeral or an operator that the input lacks.
  void note_added(const Declaration* declaration) { added_.insert(declaration); }
  bool was_added(const Declaration* declaration) const { return added_.contains(declaration); }

 private:
  std::unordered_set<const Declaration*> added_;
  Arena arena_;
  std::deque<Formula> formulas_;
  std::deque<InputFormula> inputs_;
};

}  // namespace margay

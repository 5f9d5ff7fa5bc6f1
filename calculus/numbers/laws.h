// The rule Law, which states an instance of a line of laws.def.
#pragma once

#include <span>
#include <string_view>
#include <vector>

#include "calculus/numbers/algebra.h"

namespace margay {

struct ArithmeticLaw {
  std::string_view name;
  std::string_view sorts;
  std::string_view operators;
  std::string_view statement;

  bool holds_in(NumberSort sort) const;
  bool is_about(Operator op) const;
  bool has_variable(std::string_view letter) const;
};

std::span<const ArithmeticLaw> arithmetic_laws();
const ArithmeticLaw& law_called(std::string_view name);

// The denials of its conditions, and last its conclusion. The values are for x, then y or q, then
// p.
LiteralList literals_of_law(Algebra& algebra, const ArithmeticLaw& law, TermSpan values);
const Clause* state_law(Clauses& clauses, Algebra& algebra, const ArithmeticLaw& law,
                        TermSpan values);

// All that is known of the operator at the head of `term`, at its arguments.
ClauseList laws_about(Clauses& clauses, Algebra& algebra, Term term);

}  // namespace margay

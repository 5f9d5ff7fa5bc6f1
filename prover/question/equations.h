// Works a witness out by the equations among the premises: 42 says more than age(ann).
#pragma once

#include <absl/container/flat_hash_map.h>

#include <span>
#include <vector>

#include "kernel/input_formula.h"
#include "kernel/term.h"

namespace margay {

class PremiseEquations {
 public:
  PremiseEquations(Terms& terms, std::span<const InputFormula> input);

  // Of any kind, also within other formulas.
  bool input_has_any() const { return input_has_any_; }

  // `witness` itself, unless the equations lead to something plainer. Adds those that do to `used`.
  Term value_of(Term witness, std::vector<const Formula*>& used);

 private:
  struct Equation {
    Term left;
    Term right;
    TermList conditions;
    const Formula* source;
  };

  void study(Term formula, uint32_t variables, TermList conditions, const Formula* source);
  Term rewritten(Term term, std::vector<const Formula*>& used);
  Term rewritten_at_top(Term term, std::vector<const Formula*>& used);
  bool has_defined_symbol(Term term) const;

  Terms& terms_;
  absl::flat_hash_map<Term, std::vector<Equation>> by_head_;
  absl::flat_hash_map<Term, Equation> names_;  // For c = t, by t.
  bool input_has_any_ = false;
  int steps_left_ = 0;
};

}  // namespace margay

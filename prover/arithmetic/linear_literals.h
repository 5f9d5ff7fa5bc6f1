// Puts literals about numbers in normal form, and eliminates the variables that only such literals
// have. An equation is solved for its greatest atom, so that it rewrites.
//
// After Korovin, Kovács, Reger, Schoisswohl and Voronkov, "ALASCA: Reasoning in Quantified Linear
// Arithmetic" (2023).
#pragma once

#include <optional>

#include "calculus/context.h"
#include "calculus/numbers/algebra.h"
#include "prover/technique/technique.h"

namespace margay {

class LinearLiterals final : public SimplifyingTechnique {
 public:
  explicit LinearLiterals(Context& context) : context_(context), algebra_(context.terms) {}

  bool is_redundant(const Clause* clause) override;
  Simplified simplify(const Clause* clause, ClauseList& parts) override;

 private:
  Literal normal_form(const Literal& literal, const Constraint& constraint);
  std::optional<Literal> solved(const Constraint& constraint, const Summand& summand);
  bool eliminate(const Clause* clause, Term variable, ClauseList& instances);

  Context& context_;
  Algebra algebra_;
};

// Whether the summand is a lone atom, and no other atom of the polynomial is greater.
bool is_maximal_atom(const Ordering& ordering, const Polynomial& polynomial,
                     const Summand& summand);

}  // namespace margay

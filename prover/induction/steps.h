// The inferences that a proof by cases is made of. In this engine a literal is always a formula
// with a polarity, so that an equation can be rewritten as a whole.
#pragma once

#include <absl/container/flat_hash_map.h>

#include <span>

#include "calculus/context.h"

namespace margay::induction {

// An empty clause, which may rest on the literal that was supposed.
struct RefutedCase {
  Literal supposed;
  const Clause* refutation;
};

inline bool is_equality(const Literal& literal) { return literal.left->is(Logic::kEquals); }
inline bool is_ground(const Clause* clause) { return clause->variable_bound() == 0; }
inline bool is_unit_equation(const Clause* clause) {
  return clause->size() == 1 && (*clause)[0].positive && is_equality((*clause)[0]);
}

class Steps {
 public:
  explicit Steps(Context& context) : context_(context) {}

  Context& context() const { return context_; }
  Terms& terms() const { return context_.terms; }

  // The unit clause of a ground literal, under the assumption that it holds.
  const Clause* suppose(const Literal& literal, const Payload& payload = {});
  bool rests_on(const Clause* clause, const Literal& supposed);
  // What is left of `main` once the cases are ruled out. Without it, the cases are exhaustive.
  const Clause* rule_out(std::span<const RefutedCase> cases, const Premise& main = {},
                         LiteralSpan left = {}, Rule rule = Rule::kResolve,
                         const Payload& payload = {});

  // The same clause, up to the order of literals and of the sides of equations.
  const Clause* restated(const Clause* clause, LiteralSpan literals);
  // With ≃ for each =, as the other engines want it.
  const Clause* lifted(const Clause* clause);
  const Clause* instance(const Clause* clause, TermSpan values);

  // One step towards clauses. False if there is none to take. An equation between formulas stays,
  // unless it has a quantifier and defines no atom.
  bool take_apart(const Clause* clause, ClauseList& parts);
  // Of a large formula, only some of its clauses.
  ClauseList clausify(const Clause* clause);

 private:
  Assumption assumption_of(const Literal& literal);
  bool take_equation_apart(const Clause* clause, uint32_t index, ClauseList& parts);
  const Clause* bind(const Clause* clause, uint32_t index, Term variable, Term value);

  Context& context_;
  absl::flat_hash_map<Term, Assumption> atoms_;
};

}  // namespace margay::induction

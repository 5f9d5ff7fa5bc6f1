#include "prover/arithmetic/arithmetic.h"

#include <algorithm>

#include "calculus/numbers/evaluation.h"
#include "prover/ground/ground_solver.h"

namespace margay {

const Clause* Arithmetic::evaluate(Term term) {
  const bool is_false_equation =
      term->is(Logic::kEquals) && differ(term->argument(0), term->argument(1));
  if (!is_false_equation && (term->op() == Operator::kNone || !term->is_closed())) return nullptr;
  if (const auto known = units_.find(term); known != units_.end()) return known->second;
  return units_[term] =
             is_false_equation ? by_arithmetic(atom_literal(term, false)) : new_unit(term);
}

const Clause* Arithmetic::new_unit(Term term) {
  if (term->arity > 0 && std::ranges::all_of(term->arguments(), &TermNode::is_numeral))
    return computed(term);
  if (!term->is_numeral() && (!normalises_ || term->is_boolean() || algebra_.is_atom(term)))
    return nullptr;
  Term normal = algebra_.term_of(algebra_.polynomial_of(term), term->type);
  return normal == term ? nullptr : by_arithmetic({term, normal, true});
}

const Clause* Arithmetic::computed(Term term) {
  const std::optional<Rational> value = computed_value(
      term->op(), term->argument(0)->symbol()->value, term->arguments().back()->symbol()->value);
  if (!value) return nullptr;
  const Literal result = term->is_boolean()
                             ? atom_literal(term, *value == 1)
                             : Literal{term, algebra_.terms().numeral(term->type, *value), true};
  if (is_comparison(term->op()) || is_polynomial_operation(algebra_.terms(), term))
    return by_arithmetic(result);
  // The other operators are known by their laws.
  const Literal denial = result.negated();
  const Clause* proof = ground::GroundSolver(clauses_, algebra_).solve({&denial, 1});
  if (proof == nullptr || (*proof)[0] == result) return proof;
  return clauses_.derive({&result, 1}, Rule::kResolve, proof);
}

}  // namespace margay

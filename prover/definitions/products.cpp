#include "prover/definitions/products.h"

#include <absl/container/flat_hash_set.h>

#include <algorithm>
#include <array>

#include "kernel/traversal.h"

namespace margay::definitions {
namespace {

Rational model_value(const ground::GroundSolver& solver, Term number) {
  return solver.linear().value_of(solver.algebra().polynomial_of(number));
}

}  // namespace

ClauseList product_corrections(Clauses& clauses, const ground::GroundSolver& solver,
                               const ground::GroundSolver::Relevant& relevant) {
  Terms& terms = clauses.terms();
  Algebra& algebra = solver.algebra();
  ClauseList corrections;
  absl::flat_hash_set<Term> seen;
  const auto correct = [&](Term part) {
    if (!is_comparison(part->op()) && !is_polynomial_operation(terms, part)) return false;
    if (!seen.insert(part).second) return false;
    const auto is_constant = [&](Term factor) { return algebra.polynomial_of(factor).is_constant(); };
    if (part->op() != Operator::kProduct || std::ranges::any_of(part->arguments(), is_constant)) return true;
    std::array factors = {part->argument(0), part->argument(1)};
    if (model_value(solver, part) == model_value(solver, factors[0]) * model_value(solver, factors[1])) return true;
    Term& smaller = factors[factors[1]->size < factors[0]->size ? 1 : 0];
    const Rational value = model_value(solver, smaller);
    const Literal has_other_value{smaller, terms.numeral(smaller->type, terms.is_integer(smaller) ? value.floor() : value), false};
    smaller = has_other_value.right;
    corrections.push_back(clauses.derive(std::array{has_other_value, Literal{part, terms.with_arguments(part, factors)}}, {Rule::kCongruence}));
    return true;
  };
  for (const Literal& literal : relevant.literals) for_each_subterm(literal, correct);
  for (const ground::Node node : relevant.nodes) for_each_subterm(solver.closure().term(node), correct);
  return corrections;
}

bool has_whole_integers(const ground::GroundSolver& solver, const ground::GroundSolver::Relevant& relevant) {
  return std::ranges::all_of(relevant.nodes, [&](ground::Node node) {
    Term term = solver.closure().term(node);
    return !solver.algebra().terms().is_integer(term) || model_value(solver, term).is_whole();
  });
}

}  // namespace margay::definitions

#include "prover/definitions/products.h"

#include <absl/container/flat_hash_set.h>

#include <algorithm>
#include <array>

#include <absl/container/flat_hash_map.h>
#include <tuple>
#include "kernel/traversal.h"

namespace margay::definitions {
namespace {

Rational model_value(const ground::GroundSolver& solver, Term number) {
  return solver.linear().value_of(solver.algebra().polynomial_of(number));
}

TermList products_of_unknowns(const ground::GroundSolver& solver,
                              const ground::GroundSolver::Relevant& relevant) {
  Algebra& algebra = solver.algebra();
  const auto is_constant = [&](Term factor) { return algebra.polynomial_of(factor).is_constant(); };
  TermList products;
  absl::flat_hash_set<Term> seen;
  const auto collect = [&](Term part) {
    if (!is_comparison(part->op()) && !is_polynomial_operation(algebra.terms(), part)) return false;
    if (!seen.insert(part).second) return false;
    if (part->op() == Operator::kProduct && std::ranges::none_of(part->arguments(), is_constant))
      products.push_back(part);
    return true;
  };
  for (const Literal& literal : relevant.literals) for_each_subterm(literal, collect);
  for (const ground::Node node : relevant.nodes)
    for_each_subterm(solver.closure().term(node), collect);
  return products;
}

}  // namespace

ClauseList product_congruences(Clauses& clauses, const ground::GroundSolver& solver,
                               const ground::GroundSolver::Relevant& relevant) {
  ClauseList congruences;
  absl::flat_hash_map<std::tuple<Type, Rational, Rational>, Term> firsts;
  for (Term product : products_of_unknowns(solver, relevant)) {
    const std::tuple factors(product->type, model_value(solver, product->argument(0)),
                             model_value(solver, product->argument(1)));
    Term first = firsts.try_emplace(factors, product).first->second;
    if (model_value(solver, first) == model_value(solver, product)) continue;
    LiteralList literals;
    for (const size_t i : {0, 1}) {
      if (first->argument(i) != product->argument(i))
        literals.push_back({first->argument(i), product->argument(i), false});
    }
    literals.push_back({first, product, true});
    congruences.push_back(clauses.derive(literals, {Rule::kCongruence}));
  }
  return congruences;
}

ClauseList product_corrections(Clauses& clauses, const ground::GroundSolver& solver,
                               const ground::GroundSolver::Relevant& relevant) {
  Terms& terms = clauses.terms();
  ClauseList corrections;
  for (Term product : products_of_unknowns(solver, relevant)) {
    std::array factors = {product->argument(0), product->argument(1)};
    if (model_value(solver, product) ==
        model_value(solver, factors[0]) * model_value(solver, factors[1]))
      continue;
    Term& smaller = factors[factors[1]->size < factors[0]->size ? 1 : 0];
    const Rational value = model_value(solver, smaller);
    const Literal has_other_value{
        smaller, terms.numeral(smaller->type, terms.is_integer(smaller) ? value.floor() : value),
        false};
    smaller = has_other_value.right;
    corrections.push_back(clauses.derive(
        std::array{has_other_value, Literal{product, terms.with_arguments(product, factors)}},
        {Rule::kCongruence}));
  }
  return corrections;
}

bool has_whole_integers(const ground::GroundSolver& solver,
                        const ground::GroundSolver::Relevant& relevant) {
  return std::ranges::all_of(relevant.nodes, [&](ground::Node node) {
    Term term = solver.closure().term(node);
    return !solver.algebra().terms().is_integer(term) || model_value(solver, term).is_whole();
  });
}

}  // namespace margay::definitions

// Where the simplex method gives a product a wrong value, instances of the laws of signs rule that
// out: for the factors themselves, for two hypotheses, for a difference of factors, which gives
// monotonicity, and last for the factors' distances from their values.
//
// After Cimatti, Griggio, Irfan, Roveri and Sebastiani, "Incremental Linearization for
// Satisfiability and Verification Modulo Nonlinear Arithmetic and Transcendental Functions" (2018).
#pragma once

#include <absl/container/flat_hash_set.h>
#include <absl/functional/function_ref.h>

#include <string_view>
#include <tuple>
#include <vector>

#include "prover/ground/linear_theory.h"

namespace margay::ground {

class ProductLemmas {
 public:
  // Polynomials that are known not to be negative, or to be zero.
  using Hypotheses = std::vector<Constraint>;

  ProductLemmas(Clauses& clauses, Algebra& algebra, const LinearTheory& linear)
      : clauses_(clauses), algebra_(algebra), linear_(linear) {}

  // New lemmas that the present values break. None if all products are right, or nothing helps.
  // `problems_own` gives the hypotheses that no split or lemma has brought in.
  ClauseList refine(absl::FunctionRef<Hypotheses()> problems_own);

 private:
  Hypotheses take_stock();
  void try_signs();
  void try_hypotheses(const Hypotheses& hypotheses, size_t new_products);
  void try_monotonicity();
  void try_common_factors(const Hypotheses& hypotheses);
  void try_tangents();
  void try_square(const Polynomial& p);
  void try_product(Constraint p, Constraint q, size_t new_products);
  void state(std::string_view law, std::initializer_list<const Polynomial*> factors);

  Clauses& clauses_;
  Algebra& algebra_;
  const LinearTheory& linear_;
  absl::flat_hash_set<std::tuple<std::string_view, Term, Term>> stated_;
  int turn_ = 0;
  // Of one call.
  std::vector<Monomial> products_;  // Those that a bound is about.
  std::vector<Monomial> wrong_;
  ClauseList lemmas_;
  int tries_left_ = 0;
  int lemmas_left_ = 0;
};

}  // namespace margay::ground

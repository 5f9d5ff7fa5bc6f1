// Proof by cases. A variable of a finite type gives way to each element, each ground term of such a
// type must equal one of them, and the ground solver does the rest. Other variables have no
// instances here, so their clauses are not used.
#pragma once

#include <absl/container/flat_hash_set.h>

#include <optional>

#include "calculus/rewriting.h"
#include "prover/finite/finite_types.h"
#include "prover/ground/ground_solver.h"
#include "prover/instantiation/clause_supply.h"

namespace margay::finite {

class CaseProver {
 public:
  CaseProver(Context& context, const Strategy& strategy, FiniteTypes& types);
  // Its names of subformulas need defining anew wherever else they come up.
  ~CaseProver() { context_.symbols.forget_claims(); }
  CaseProver(const CaseProver&) = delete;
  CaseProver& operator=(const CaseProver&) = delete;

  // Takes in what is known of the elements of a type, if it is finite.
  void use(Type type);
  void add(const Clause* clause) { add(Supplied{clause}); }
  // For a table, which shrinks with each argument that is filled in.
  void add_definition(const Clause* clause);

  // The empty clause, or null.
  const Clause* refute() { return solve({}); }
  // The unit clause of a ground literal, or null.
  const Clause* prove(const Literal& literal);

 private:
  using Supplied = instantiation::SuppliedClause;

  void add(const Supplied& given);
  // Null if it is trivially true.
  const Clause* simplified(const Clause* clause);
  // Calls `use_instance` for each value of the clause's first variable.
  void expand(const Clause* clause, absl::FunctionRef<void(const Clause*)> use_instance);
  void add_ground(const Supplied& given);
  // Says that the term equals an element, and returns true, unless that is known or cannot be.
  bool exhaust(Term term);
  void add_values_of(Term function, const Domain& domain);
  void add_instances(const Clause* clause);
  const Clause* solve(LiteralSpan assumed);

  Context& context_;
  FiniteTypes& types_;
  Algebra algebra_;
  instantiation::ClauseSupply supply_;
  TrivialRules trivial_;
  Rewriter rewriter_;
  const bool in_use_ = true;  // Of all that the rewriter has.
  ground::GroundSolver solver_;
  absl::flat_hash_set<Type> used_types_;
  size_t seen_nodes_ = 0;
  absl::flat_hash_set<Term> exhausted_;
  absl::flat_hash_set<Term> applied_;  // Symbols.
  std::vector<Term> without_values_;
  int instances_left_;
};

}  // namespace margay::finite

// Formulas and instances, as the clauses that the ground solver and matching can work with: no
// connective is left in a literal or an argument, and no λ.
#pragma once

#include <absl/container/flat_hash_set.h>

#include <optional>
#include <vector>

#include "calculus/rewriting.h"
#include "prover/clausify/clausifier.h"
#include "prover/simplify/trivial_rules.h"

namespace margay::instantiation {

struct SuppliedClause {
  const Clause* clause = nullptr;
  // If it defines a name, the head of that name. It then matters only where the name is used.
  Term defined = nullptr;

  // The literal with that name, if it is still there.
  std::optional<uint32_t> guard() const;
};

class ClauseSupply {
 public:
  ClauseSupply(Context& context, const Strategy& strategy)
      : context_(context), trivial_(context), rewriter_(context), clausifier_(context, strategy) {}

  ClauseList prepare(const ClauseList& formulas) { return clausifier_.prepare(formulas); }
  std::vector<SuppliedClause> clausify(const SuppliedClause& given);

 private:
  // Appends what replaces the clause, or returns false if it stays as it is.
  bool replace(const Clause* clause, ClauseList& out);
  const Clause* inline_witness(const Clause* clause);
  bool name_formula_arguments(const Clause* clause, ClauseList& out);

  Context& context_;
  TrivialRules trivial_;
  Rewriter rewriter_;  // Without units, for Simp.
  Clausifier clausifier_;
};

}  // namespace margay::instantiation

// The rules that look at one clause and cost next to nothing: TD1, TD2, Triv, Bind and DD. They
// come first, so that no index is searched for a clause that they would change.
//
// After Steen and Benzmüller, "Extensional Higher-Order Paramodulation in Leo-III" (2021).
#pragma once

#include "calculus/tautologies.h"
#include "calculus/unification_rules.h"
#include "prover/technique/technique.h"

namespace margay {

class TrivialRules final : public SimplifyingTechnique {
 public:
  explicit TrivialRules(Context& context) : context_(context) {}

  bool is_redundant(const Clause* clause) override { return is_tautology(context_, clause); }

  Simplified simplify(const Clause* clause, ClauseList& /*parts*/) override {
    const Clause* result = drop_trivial_constraints(context_, clause);
    if (result == nullptr) result = bind_variable(context_, clause);
    if (result == nullptr) result = drop_duplicate_literals(context_, clause);
    return {result};
  }

 private:
  Context& context_;
};

}  // namespace margay

// Clausification, as simplification within the loop, since an instance can bring new connectives to
// the top. Decides which rule a clause gets next, and when a subformula is named so that the
// clauses do not multiply.
//
// Naming is after Nonnengart and Weidenbach, "Computing Small Clause Normal Forms" (2001).
#pragma once

#include <absl/container/flat_hash_map.h>

#include <optional>
#include <utility>
#include <vector>

#include "calculus/context.h"
#include "prover/clausify/folding.h"
#include "prover/invention/inventor.h"
#include "prover/strategy/strategy.h"
#include "prover/technique/technique.h"

namespace margay {

class Clausifier final : public SimplifyingTechnique {
 public:
  Clausifier(Context& context, const Strategy& strategy)
      : context_(context), strategy_(strategy), inventor_(context, strategy) {}

  // Returns the formulas to clausify: these, and what is invented for the goal of a question.
  ClauseList prepare(const ClauseList& formulas);
  // Whenever CNFAll gives one of these clauses again, it is dropped.
  void withhold(ClauseList opened) { withheld_ = std::move(opened); }

  Simplified simplify(const Clause* clause, ClauseList& parts) override {
    return replace(clause, parts) ? Simplified::outright(clause) : Simplified{};
  }

  // The literals to infer on, where a formula in `clause` is still whole: the keys of a schema, or
  // the literal that a lazy strategy takes apart once the clause is given.
  std::optional<Eligible> eligible_in(const Clause& clause);
  void take_apart(const Clause* clause, uint32_t index, ClauseList& out);

  // Whether `literal` is an equation between atoms that the strategy keeps.
  bool keeps_equivalence(const Literal& literal) const;

 private:
  // Appends clauses that replace `clause`, or returns false if it stays as it is.
  bool replace(const Clause* clause, ClauseList& out);
  // The literals to infer on, if the clause is a schema whose quantifiers stay closed for now.
  const std::vector<uint32_t>& key_literals(const Clause& clause);
  const Clause* bind_function_variable(const Clause* clause);
  void use_opened(ClauseList& out);
  bool is_deferred(const Literal& literal) const;
  bool replace_extensionally(const Clause* clause, ClauseList& out);
  bool replace_boolean_variable(const Clause* clause, ClauseList& out);
  void guess_from_equivalence(const Clause* clause, const Literal& literal, ClauseList& out);
  int literal_to_name(const Clause* clause);
  double clause_count(const Literal& literal);

  Context& context_;
  const Strategy& strategy_;
  Inventor inventor_;
  ClauseList withheld_;
  std::optional<Folding> folding_;
  absl::flat_hash_map<std::pair<Term, bool>, double> clause_counts_;
  // The clause that was simplified last is the one that is given, so its keys are kept.
  const Clause* keyed_ = nullptr;
  std::vector<uint32_t> keys_;
};

}  // namespace margay

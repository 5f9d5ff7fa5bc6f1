// Decides which clausification rule a clause gets next, and when a subformula is named instead.
#pragma once

#include <absl/container/flat_hash_map.h>

#include <optional>
#include <utility>
#include <vector>

#include "calculus/context.h"
#include "prover/invention/inventor.h"
#include "prover/search/folding.h"
#include "prover/strategy/strategy.h"

namespace margay {

class Clausifier {
 public:
  Clausifier(Context& context, const Strategy& strategy)
      : context_(context), strategy_(strategy), inventor_(context, strategy) {}

  // Returns the formulas to clausify: these, and what is invented for the goal of a question.
  ClauseList study(const ClauseList& formulas);
  // Whenever CNFAll gives one of these clauses again, it is dropped.
  void withhold(ClauseList opened) { withheld_ = std::move(opened); }

  // Appends clauses that replace `clause`, or returns false if it stays as it is.
  bool replace(const Clause* clause, ClauseList& out);

  // The literal that a lazy strategy takes apart once the clause is given, or -1.
  int deferred_literal(const Clause* clause) const;
  void take_apart(const Clause* clause, uint32_t index, ClauseList& out);

  // The literals to infer on, if the clause is a schema whose quantifiers stay closed for now.
  std::vector<uint32_t> key_literals(const Clause& clause) const;

  // Whether `literal` is an equation between atoms that the strategy keeps.
  bool keeps_equivalence(const Literal& literal) const;

 private:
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
};

}  // namespace margay

// A conjecture ∀p̄. H̄ ⇒ ∃x̄. φ, read as asking for the x̄ in terms of the p̄.
//
// An answer is found by refuting ¬φ with x̄ free, and reading off where that refutation uses it.
// None of this is trusted: the answer's claim is then proved as a conjecture of its own.
#pragma once

#include <absl/container/flat_hash_map.h>

#include <memory>
#include <optional>
#include <span>
#include <string>
#include <utility>
#include <vector>

#include "certify/elaborate/goal_instances.h"
#include "kernel/clause.h"
#include "prover/question/alternatives.h"
#include "prover/question/prefix.h"
#include "prover/question/remaining_values.h"

namespace margay {

// Alternatives in which variables stand in for what the search has in another form than the user.
struct ShownAlternatives {
  Alternatives alternatives;
  std::vector<std::pair<Term, std::string>> parameters;
  std::vector<std::pair<Term, std::string>> flexible_symbols;  // Without their world.
};

class Question {
 public:
  // Nothing unless the problem has one conjecture, of this form.
  static std::optional<Question> of(Terms& terms);

  bool is_in_thf() const;
  const std::vector<ArbitraryType>& type_variables() const { return conjecture_.arbitrary_types; }
  const std::vector<std::string>& parameter_names() const { return parameter_names_; }
  std::vector<std::string> unknown_names() const;
  // How many of the unknowns, from the first, belong to the outermost `?`.
  size_t asked() const { return asked_; }
  std::vector<Type> asked_types() const;

  // H̄, with a constant for each parameter.
  const TermList& hypotheses() const { return hypotheses_; }
  const TermList& parameters() const { return parameters_; }
  // φ, where the first unknowns fit one of `patterns`.
  OpenGoals open_goals(std::span<const ValuePattern> patterns) const;

  // From a refutation of `goals`, in the problem's symbols. Nothing if a witness is too large.
  std::optional<Alternatives> alternatives_in(const Clauses& clauses, const Clause* refutation,
                                              const OpenGoals& goals) const;

  // With new constants for the free variables.
  Alternatives frozen(const Alternatives& alternatives);

  // The problem of proving H̄ ⇒ φ t̄₁ ∨ … ∨ φ t̄ₙ from `premises`, for the frozen t̄. It points into
  // the terms' signature.
  std::unique_ptr<const Problem> claim(const Alternatives& alternatives,
                                       std::span<const Formula* const> premises);

  ShownAlternatives shown(const Alternatives& alternatives) const;
  // Whether the user could have written `witness`, which is not so if it speaks of worlds.
  bool is_free_of_worlds(Term witness) const;

 private:
  Question(Terms& terms, const Formula& conjecture, Prefix prefix);

  Term new_constant(std::string name, Type type);
  TermList existence_of(TermSpan values) const;
  Term goal_at(TermSpan values) const;
  const Expression* quoted_at(const Expression* body, TermSpan values) const;

  Terms& terms_;
  const Formula& conjecture_;
  Prefix prefix_;
  size_t asked_;
  TermList parameters_;
  std::vector<std::string> parameter_names_;
  TermList outer_values_;
  Term world_ = nullptr;  // In which a modal question is asked.
  TermList hypotheses_;
  absl::flat_hash_map<Term, Term> arbitrary_;  // The constant for each free variable of a claim.
};

}  // namespace margay

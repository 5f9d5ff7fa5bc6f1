// A conjecture ∃x̄. φ, read as asking for the x̄.
//
// An answer is found by refuting ¬φ with x̄ free, and reading off where that refutation uses it.
// None of this is trusted: the answer's claim is then proved as a conjecture of its own.
#pragma once

#include <memory>
#include <optional>
#include <span>
#include <string>
#include <vector>

#include "kernel/clause.h"
#include "trusted/problem/expression.h"
#include "trusted/problem/problem.h"

namespace margay {

// Tuples of values for x̄, of which at least one makes φ true. They mention only the problem's
// symbols. Free variables are numbered from 0, and stand for anything.
using Alternatives = std::vector<TermList>;

class Question {
 public:
  // Nothing unless the problem has one conjecture, which starts with ∃.
  static std::optional<Question> of(Terms& terms);

  // The names of x̄.
  std::vector<std::string> variables() const;

  // φ, with the variables 0, 1, … for x̄.
  Term open_goal() const;

  // From a refutation of the open goal. Nothing if a witness is too large to be shown.
  std::optional<Alternatives> alternatives_in(const Clauses& clauses,
                                              const Clause* refutation) const;

  // The problem of proving φ t̄₁ ∨ … ∨ φ t̄ₙ from `premises`, with new constants for the free
  // variables. It points into the terms' signature.
  std::unique_ptr<const Problem> claim(const Alternatives& alternatives,
                                       std::span<const Formula* const> premises);

 private:
  Question(Terms& terms, const Formula& conjecture);

  Terms& terms_;
  const Formula& conjecture_;
  TermList unknowns_;
  const Expression* predicate_ = nullptr;  // λx̄. φ, in the problem's words.
};

}  // namespace margay

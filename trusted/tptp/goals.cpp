#include "trusted/tptp/goals.h"

#include <absl/container/flat_hash_map.h>
#include <absl/strings/str_cat.h>

#include <algorithm>
#include <string>

namespace margay::tptp {
namespace {

bool states_lemma(const Statement& statement) {
  const std::string_view role = statement.wording.role;
  return role == "lemma" || role == "theorem" || role == "corollary";
}

void label_goals(Problem& problem, std::span<Statement> statements) {
  absl::flat_hash_map<std::string, size_t> uses;
  std::string_view refutation;
  for (Statement& statement : statements) {
    const bool is_negated = statement.role == Role::kNegatedConjecture;
    if (!is_negated && statement.role != Role::kConjecture && !states_lemma(statement)) continue;
    if (is_negated && !refutation.empty()) {
      statement.goal = refutation;
      continue;
    }
    std::string label(statement.name.text);
    for (size_t count = 0; (count = ++uses[label]) > 1;) absl::StrAppend(&label, ".", count);
    statement.goal = problem.pool.copy(label);
    statement.is_unproved_lemma = states_lemma(statement);
    problem.goals.push_back({label, states_lemma(statement)});
    if (is_negated) refutation = statement.goal;
  }
}

[[noreturn]] void fail_on_unknown_goal(const Problem& problem, const std::string& label) {
  constexpr size_t kMostShown = 10;
  std::string message = "the problem has no lemma or conjecture named " + quoted(label);
  for (size_t i = 0; i < problem.goals.size() && i <= kMostShown; ++i) {
    message += i == 0 ? "; it has " : ", ";
    message += i < kMostShown ? quoted(problem.goals[i].label) : "...";
  }
  throw InputFailure(Status::kUsageError, message);
}

}  // namespace

void cast_goals(Problem& problem, std::span<Statement> statements, const Focus& focus) {
  label_goals(problem, statements);
  if (!focus.goal) return;
  bool is_reached = false;
  for (Statement& statement : statements) {
    if (statement.goal.empty()) continue;
    const bool is_chosen = statement.goal == *focus.goal;
    const bool is_assumed = focus.proved ? focus.proved->contains(std::string(statement.goal))
                                         : statement.is_unproved_lemma;
    const bool is_negated = statement.role == Role::kNegatedConjecture;
    is_reached |= is_chosen;
    statement.is_set_aside = !is_chosen && (is_reached || !is_assumed || is_negated);
    statement.is_unproved_lemma &= !is_chosen && !focus.proved;
    if (is_negated || is_chosen == (statement.role == Role::kConjecture)) continue;
    statement.role = is_chosen ? Role::kConjecture : Role::kAxiom;
    statement.wording.role = is_chosen ? "conjecture" : "lemma";
  }
  if (!is_reached) fail_on_unknown_goal(problem, *focus.goal);
}

}  // namespace margay::tptp

#include "prover/question/question.h"

#include <absl/strings/str_cat.h>

#include <algorithm>

#include "certify/elaborate/goal_instances.h"
#include "kernel/to_term.h"
#include "kernel/traversal.h"
#include "prover/question/witness.h"

namespace margay {
namespace {

TermList variables_in(const Alternatives& alternatives) {
  TermList variables;
  for (const TermList& tuple : alternatives) {
    for (Term witness : tuple) collect_variables(witness, variables);
  }
  return variables;
}

Alternatives with_values(Terms& terms, Alternatives alternatives, TermSpan variables,
                         TermSpan values) {
  for (TermList& tuple : alternatives) {
    for (Term& witness : tuple) witness = replace_leaves(terms, witness, variables, values);
  }
  return alternatives;
}

Alternatives renumbered(Terms& terms, const Alternatives& alternatives) {
  const TermList variables = variables_in(alternatives);
  TermList numbered;
  for (Term variable : variables) {
    numbered.push_back(terms.variable(static_cast<uint32_t>(numbered.size()), variable->type));
  }
  return with_values(terms, alternatives, variables, numbered);
}

}  // namespace

std::optional<Question> Question::of(Terms& terms) {
  const Problem& problem = terms.signature().problem();
  if (problem.count(Role::kConjecture) != 1) return {};
  const Formula& conjecture =
      *std::ranges::find(problem.formulas, Role::kConjecture, &Formula::role);
  if (conjecture.body->kind != ExpressionKind::kExists) return {};
  return Question(terms, conjecture);
}

Question::Question(Terms& terms, const Formula& conjecture)
    : terms_(terms), conjecture_(conjecture) {
  std::vector<const BoundVariable*> asked;
  predicate_ = conjecture.body;
  for (; predicate_->kind == ExpressionKind::kExists; predicate_ = predicate_->body()) {
    asked.push_back(predicate_->variable);
    unknowns_.push_back(terms.variable(asked.back()->level, asked.back()->type));
  }
  for (; !asked.empty(); asked.pop_back()) {
    predicate_ =
        terms.signature().expressions().bind(ExpressionKind::kLambda, asked.back(), predicate_);
  }
}

std::vector<std::string> Question::variables() const {
  std::vector<std::string> names;
  for (const Expression* part = predicate_; names.size() < unknowns_.size(); part = part->body()) {
    names.emplace_back(part->variable->name);
  }
  return names;
}

Term Question::open_goal() const { return terms_.apply(to_term(terms_, predicate_), unknowns_); }

std::optional<Alternatives> Question::alternatives_in(const Clauses& clauses,
                                                      const Clause* refutation) const {
  Alternatives alternatives = goal_instances(Elaboration(clauses, refutation), unknowns_);
  // Where the premises contradict each other, anything is an answer.
  if (alternatives.empty()) alternatives.push_back(unknowns_);
  for (TermList& tuple : alternatives) {
    for (Term& witness : tuple) {
      witness = in_symbols_of_problem(terms_, witness);
      if (witness == nullptr) return {};
      witness = with_arithmetic_evaluated(terms_, witness);
    }
  }
  return renumbered(terms_, alternatives);
}

std::unique_ptr<const Problem> Question::claim(const Alternatives& alternatives,
                                               std::span<const Formula* const> premises) {
  Signature& signature = terms_.signature();
  const TermList variables = variables_in(alternatives);
  TermList constants;
  for (Term variable : variables) {
    constants.push_back(terms_.constant(
        signature.add({.name = absl::StrCat("any", variable->index), .type = variable->type})));
  }
  Expressions make = signature.expressions();
  std::vector<const Expression*> instances;
  for (const TermList& tuple : with_values(terms_, alternatives, variables, constants)) {
    std::vector<const Expression*> arguments;
    for (Term witness : tuple) arguments.push_back(expression_of_witness(make, terms_, witness));
    instances.push_back(make.apply(predicate_, arguments));
  }

  const Problem& asked = signature.problem();
  auto problem = std::make_unique<Problem>(asked, signature.types());
  problem->declarations = signature.named_declarations();
  for (const Formula& formula : asked.formulas) {
    if (formula.role == Role::kBackground || std::ranges::binary_search(premises, &formula)) {
      problem->formulas.push_back(formula);
    }
  }
  problem->formulas.emplace_back(conjecture_).body = make.connect(ExpressionKind::kOr, instances);
  return problem;
}

}  // namespace margay

#include "prover/question/question.h"

#include <absl/strings/str_cat.h>

#include <algorithm>

#include "certify/elaborate/goal_instances.h"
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

std::optional<Question> Question::of(Problem& problem, Terms& terms) {
  if (problem.count(Role::kConjecture) != 1) return {};
  Formula& conjecture = *std::ranges::find(problem.formulas, Role::kConjecture, &Formula::role);
  if (conjecture.body->kind != ExpressionKind::kExists) return {};
  return Question(problem, terms, conjecture);
}

Question::Question(Problem& problem, Terms& terms, Formula& conjecture)
    : problem_(problem), terms_(terms), conjecture_(conjecture) {
  std::vector<const BoundVariable*> asked;
  predicate_ = conjecture.body;
  for (; predicate_->kind == ExpressionKind::kExists; predicate_ = predicate_->body()) {
    asked.push_back(predicate_->variable);
    unknowns_.push_back(terms.variable(asked.back()->level, asked.back()->type));
  }
  for (; !asked.empty(); asked.pop_back()) {
    predicate_ = Expressions(problem).bind(ExpressionKind::kLambda, asked.back(), predicate_);
  }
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
    }
  }
  return renumbered(terms_, alternatives);
}

Term Question::claim(const Alternatives& alternatives) {
  const TermList variables = variables_in(alternatives);
  TermList constants;
  for (Term variable : variables) {
    problem_.declarations.push_back(problem_.signature.declare(
        {.name = absl::StrCat("any", variable->index), .type = variable->type}));
    constants.push_back(terms_.constant(problem_.signature.symbol(problem_.declarations.back())));
  }
  Expressions make(problem_);
  std::vector<const Expression*> instances;
  for (const TermList& tuple : with_values(terms_, alternatives, variables, constants)) {
    std::vector<const Expression*> arguments;
    for (Term witness : tuple) arguments.push_back(expression_of_witness(make, terms_, witness));
    instances.push_back(make.apply(predicate_, arguments));
  }
  conjecture_.body = make.connect(ExpressionKind::kOr, instances);
  return to_term(terms_, conjecture_.body);
}

}  // namespace margay

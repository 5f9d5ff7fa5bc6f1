#include "prover/invention/inventor.h"

#include "calculus/heuristic_instantiation.h"
#include "calculus/naming.h"
#include "kernel/traversal.h"
#include "prover/invention/strengthening.h"

namespace margay {
namespace {

constexpr uint32_t kLargestStudied = 600;

}  // namespace

bool is_open_goal(const Clause& formula) {
  return formula.from_goal() && formula.guesses() == 0 && formula.variable_bound() > 0;
}

void Inventor::study_goal(const ClauseList& formulas) {
  if (strategy_.induction) claims_.emplace(context_.terms, formulas);
}

std::vector<Solution> Inventor::values_for(Term variable, const Clause& opened) {
  const std::vector<Demand> demands = demands_on(
      context_.terms, variable, opened.literals().back().negated(), opened.variable_bound());
  std::vector<Solution> values;
  if (strategy_.solve != Solutions::kNone) {
    values = solutions_for(context_.terms, variable, demands,
                           strategy_.solve == Solutions::kFixedPoints);
  }
  if (claims_ && asks_for_induction(variable, demands)) {
    const std::vector<Term>& claims = claims_->of_type(variable->type);
    for (Term claim : claims) values.push_back({claim});
    if (strategy_.trials == 0) return values;  // A single search would get lost among more.
    for (Term claim :
         stronger_claims(context_.terms, variable, opened.literals().back(), demands, claims)) {
      values.push_back({claim});
    }
  }
  return values;
}

// The set gets a name, since it is used many times. So does its lemma, whose definition is a case
// distinction: the search proves the lemma once, and then has it.
const Clause* Inventor::try_fixed_point(const Clause* opened, Term variable,
                                        const Solution& solution, ClauseList& out) {
  ClauseList definitions;
  Term set = name_term(context_, solution.value, opened, definitions);
  name_term(context_, replace_leaves(context_.terms, solution.lemma, {&variable, 1}, {&set, 1}),
            opened, definitions);
  const Clause* instance = instantiate_variable(context_, opened, variable, set);
  for (const Clause* definition : definitions) {
    definition->inherit_hints(*instance);  // As a guess, it gives no occasion to invent more.
    out.push_back(definition);
  }
  return instance;
}

void Inventor::instantiate(const Clause* opened, Term variable, const Solution& solution,
                           ClauseList& out) {
  const Clause* instance = solution.lemma != nullptr
                               ? try_fixed_point(opened, variable, solution, out)
                               : instantiate_variable(context_, opened, variable, solution.value);
  instance->set_from_goal(true);
  out.push_back(instance);
}

void Inventor::invent(const Clause* opened, TermSpan variables, ClauseList& out) {
  if ((strategy_.solve == Solutions::kNone && !claims_) || opened->guesses() > 0 ||
      opened->literals().back().size() > kLargestStudied) {
    return;
  }
  int& budget = budgets_[opened->from_goal() ? 1 : 0];
  for (Term variable : variables) {
    if (!variable->is_function() || budget == 0) continue;
    for (const Solution& solution : values_for(variable, *opened)) {
      if (budget == 0) return;
      --budget;
      instantiate(opened, variable, solution, out);
    }
  }
}

}  // namespace margay

#include "prover/invention/instance_guesser.h"

#include <algorithm>

#include "calculus/clausification.h"
#include "calculus/heuristic_instantiation.h"
#include "kernel/traversal.h"

namespace margay {

InstanceGuesser::InstanceGuesser(Context& context, const ClauseList& formulas,
                                 const Strategy& strategy)
    : context_(context),
      terms_(context.terms),
      most_candidates_(strategy.candidates),
      largest_candidate_(strategy.candidate_size),
      budget_(strategy.instances == Guesses::kNone ? 0 : strategy.instance_limit) {
  ClauseList goals;
  std::ranges::copy_if(formulas, std::back_inserter(goals), [](const Clause* formula) {
    // A trial's instance has free variables, which would clash with those of other clauses.
    return formula->from_goal() && formula->guesses() == 0 && !(*formula)[0].is_equation();
  });
  if (strategy.instances >= Guesses::kGoal) add_abstractions(goals);
  for (const Clause* goal : goals) {
    if (strategy.instances >= Guesses::kTerms) add_functions((*goal)[0].left);
  }
  for (const Clause* goal : goals) {
    if (strategy.instances >= Guesses::kSubformulas) add_comprehensions((*goal)[0].left);
  }
}

void InstanceGuesser::add(Term candidate) {
  if (candidates_.size() < most_candidates_ && candidate->size <= largest_candidate_ &&
      std::ranges::count(candidates_, candidate) == 0) {
    candidates_.push_back(candidate);
  }
}

// The properties that the goal claims of its Skolem constants, and of its other constants.
void InstanceGuesser::add_abstractions(const ClauseList& goals) {
  for (const Clause* goal : goals) {
    for (Term constant : constants_of((*goal)[0].left)) {
      Term quantified = constant->symbol()->definition;
      if (quantified == nullptr || !quantified->is_formula()) continue;
      Term body = terms_.body_of(quantified->argument(0));
      add(terms_.lambda(constant->type,
                        quantified->is(Logic::kForall) ? body : terms_.negation(body)));
    }
  }
  for (const Clause* goal : goals) {
    const Literal& literal = (*goal)[0];
    if ((literal.positive && goals.size() > 1) || literal.size() > largest_candidate_) continue;
    Term claim = literal.positive ? terms_.negation(literal.left) : literal.left;
    for (Term constant : constants_of(claim)) {
      if (!constant->is_function() || constant->type->is_predicate()) {
        add(abstract(terms_, constant, claim));
      }
    }
  }
}

void InstanceGuesser::add_functions(Term formula) {
  for_each_subterm(formula, [&](Term term) {
    if (term->is_function() && term->is_closed()) add(term);
    if (term->has_proper_head()) {
      for (uint32_t taken = 0; taken < term->arity; ++taken) {
        Term prefix = terms_.apply(term->head(), term->arguments().first(taken));
        if (prefix->is_closed()) add(prefix);
      }
    }
    return candidates_.size() < most_candidates_;
  });
}

// A subformula with one or two loose variables is a set or a relation.
void InstanceGuesser::add_comprehensions(Term formula) {
  for_each_subterm(formula, [&](Term term) {
    if (!term->is_boolean() || term->size > largest_candidate_) return true;
    TermList loose = loose_variables(terms_, term);
    if (loose.size() == 1 || loose.size() == 2) {
      add(generalise(terms_, term, loose, term->loose_bound));
      std::ranges::reverse(loose);
      add(generalise(terms_, term, loose, term->loose_bound));
    }
    return candidates_.size() < most_candidates_;
  });
}

std::vector<Term> InstanceGuesser::take(Type type) {
  // A plain Boolean variable is dealt with where it becomes a literal.
  if (!type->is_arrow()) return {};
  std::vector<Term> values = finite_domain(terms_, type);
  if (values.empty()) {
    std::ranges::copy_if(candidates_, std::back_inserter(values),
                         [&](Term term) { return term->type == type; });
  }
  values.resize(std::min(values.size(), budget_));
  budget_ -= values.size();
  return values;
}

void InstanceGuesser::instantiate_quantifiers(const Clause* formula, ClauseList& out) {
  Literal literal = (*formula)[0];
  for (uint32_t position = 0; shape_of(literal) == Shape::kUniversal; ++position) {
    Term predicate = literal.left->argument(0);
    literal.left = terms_.body_of(predicate);
    for (Term value : take(predicate->type->domain())) {
      out.push_back(instantiate_quantifier(context_, formula, 0, position, value));
      if (value->size > 1 && !candidates_.empty()) out.back()->set_from_goal(true);
    }
  }
}

void InstanceGuesser::instantiate_variables(const Clause* clause, ClauseList& out) {
  for (Term variable : clause->variables()) {
    for (Term value : take(variable->type)) {
      out.push_back(instantiate_variable(context_, clause, variable, value));
    }
  }
}

}  // namespace margay

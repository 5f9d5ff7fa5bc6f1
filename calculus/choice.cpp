#include "calculus/choice.h"

#include <algorithm>

#include "kernel/traversal.h"

namespace margay {
namespace {

bool has_choice_type(Type type) {
  return type->is_arrow() && type->domain()->is_arrow() && type->domain()->codomain()->boolean &&
         type->domain()->domain() == type->codomain();
}

// The constraints on `variable` in `clause`, with its applications on the left.
LiteralList specification_of(Term variable, const Clause* clause) {
  LiteralList equations;
  const auto mentions = [&](Term term) { return has_variable(term, variable); };
  for (const Literal& literal : clause->literals()) {
    if (literal.positive || !literal.is_equation() || literal.left->is_function()) continue;
    for (const Literal& way : {literal, literal.flipped()}) {
      if (way.left->head() == variable && !mentions(way.right) &&
          std::ranges::none_of(way.left->arguments(), mentions)) {
        equations.push_back(way);
      }
    }
  }
  return equations;
}

// λX̄. εZ. ⋀ₖ (X̄ = s̄ₖ ⇒ Z = tₖ)
Term function_meeting(Terms& terms, Type type, LiteralSpan equations) {
  std::vector<Type> binders = type->parameters();
  binders.push_back(type->result);
  const TermList bound = bound_variables(terms, binders);
  Term all_cases = nullptr;
  for (const Literal& equation : equations) {
    Term condition = nullptr;
    for (uint32_t i = 0; i < equation.left->arity; ++i) {
      condition = terms.conjoin(condition, terms.equation(bound[i], equation.left->argument(i)));
    }
    Term value = terms.equation(bound.back(), equation.right);
    all_cases = terms.conjoin(all_cases, terms.connect(Logic::kImplies, condition, value));
  }
  return terms.lambda(type->parameters(),
                      terms.quantify(Logic::kChoice, terms.lambda(type->result, all_cases)));
}

}  // namespace

bool Choice::detect_axiom(const Clause* clause) {
  if (clause->size() != 2 || !clause->assumptions().empty()) return false;
  const bool positive_first = (*clause)[0].positive;
  const Literal& premise = (*clause)[positive_first ? 1 : 0];
  const Literal& conclusion = (*clause)[positive_first ? 0 : 1];
  if (premise.positive || !conclusion.positive || !premise.is_flex_atom() ||
      !conclusion.is_flex_atom() || premise.left->arity != 1) {
    return false;
  }
  Term predicate = premise.left->head();
  Term element = premise.left->argument(0);
  if (conclusion.left->head() != predicate || !element->is_variable()) return false;
  Term chosen = conclusion.left->argument(0);
  if (!chosen->is_constant_headed() || chosen->arity != 1 || chosen->argument(0) != predicate) {
    return false;
  }
  if (std::ranges::count(registered_, chosen->head(), &Operator::function) == 0) {
    registered_.push_back({chosen->head(), clause, predicate, element});
  }
  context_.clauses.count(Rule::kACD);
  return true;
}

void Choice::instantiate(const Clause* clause, bool for_variables, ClauseList& out) {
  Terms& terms = context_.terms;
  const auto visit = [&](Term term) {
    if (!term->has_extensional_argument) return false;
    if (term->is_lambda() || !has_choice_type(term->head()->type)) return true;
    Term predicate = term->argument(0);
    if (!predicate->is_closed()) return true;
    const bool any_operator = for_variables && term->is_flex() && !predicate->is_variable();
    bool found = false;
    for (const Operator& choice : registered_) {
      if (choice.function == term->head() ||
          (any_operator && choice.function->type == term->head()->type)) {
        instantiate(choice, predicate, clause, out);
        found = true;
      }
    }
    if (!found && (any_operator || term->logic == Logic::kChoice)) {
      Symbol epsilon = terms.signature().logical(Logic::kChoice, predicate->type->domain());
      instantiate({terms.constant(epsilon), nullptr, nullptr, nullptr}, predicate, clause, out);
    }
    return true;
  };
  for_each_subterm(clause->literals(), visit);
}

void Choice::instantiate(const Operator& choice, Term predicate, const Clause* occasion,
                         ClauseList& out) {
  Terms& terms = context_.terms;
  Term chosen = terms.apply(choice.function, predicate);
  if (!instantiated_.insert(abstract(terms, variables_of(chosen), chosen)->id).second) return;
  Term element = terms.variable(predicate->variable_bound, chosen->type);
  const std::array literals = {atom_literal(terms.apply(predicate, element), false),
                               atom_literal(terms.apply(predicate, chosen), true)};
  if (choice.axiom == nullptr) {
    out.push_back(context_.clauses.derive(
        literals, {Rule::kACI, {}, payload::ChoiceInstance{predicate, element}}));
  } else {
    TermList instance(choice.axiom->variable_bound());
    instance[choice.predicate->index] = predicate;
    instance[choice.element->index] = element;
    const Premise premise{choice.axiom, instance};
    out.push_back(
        context_.clauses.derive(literals, {.rule = Rule::kACI, .premises = {&premise, 1}}));
  }
  out.back()->inherit_hints(*occasion);
  out.back()->set_from_goal(occasion->from_goal());  // Whatever the choice axiom's is.
}

void synthesise_functions(Context& context, const Clause* clause, ClauseList& out) {
  for (Term variable : clause->variables()) {
    if (!variable->is_function()) continue;
    const LiteralList equations = specification_of(variable, clause);
    // Unification solves a single constraint.
    if (equations.size() < 2) continue;
    Term value = function_meeting(context.terms, variable->type, equations);
    out.push_back(derive_instance(context, Rule::kFS, clause, variable, value));
  }
}

}  // namespace margay

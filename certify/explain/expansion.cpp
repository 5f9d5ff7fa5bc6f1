#include "certify/explain/expansion.h"

#include <algorithm>

#include "kernel/to_term.h"

namespace margay::explain {
namespace {

Term joined(Terms& terms, Logic connective, const TermList& operands) {
  Term chain = operands.back();
  for (size_t i = operands.size() - 1; i-- > 0;) {
    chain = terms.connect(connective, operands[i], chain);
  }
  return chain;
}

}  // namespace

bool defines_modal_operator(const Problem& problem, const Formula& formula) {
  return problem.kripke && formula.role == Role::kDefinition && formula.file.empty();
}

Expansion::Expansion(Terms& terms, BinderNames& binders) : terms_(terms), binders_(binders) {
  const Problem& problem = terms.signature().problem();
  if (!problem.kripke) return;
  world_ = problem.kripke->world;
  for (const Formula& formula : problem.formulas) {
    if (!defines_modal_operator(problem, formula)) continue;
    operators_[formula.body->operand(0)->declaration] = formula.body->operand(1);
  }
}

Term Expansion::of(Term term) {
  if (const auto known = expanded_.find(term); known != expanded_.end()) return known->second;
  TermList arguments;
  for (Term argument : term->arguments()) arguments.push_back(of(argument));
  Term result = term;
  if (Term meaning = term->is_constant_headed() ? meaning_of(term->symbol()) : nullptr) {
    result = terms_.apply(meaning, arguments);
    if (term->symbol()->origin == Origin::kInput && term->arity > 0) {
      name_quantifier(term->argument(0), result);
    }
  } else if (term->is(Logic::kEquals) && world_ != nullptr &&
             std::ranges::count(arguments[0]->type->parameters(), world_) > 0) {
    result = pointwise(arguments[0], arguments[1]);
  } else if (!std::ranges::equal(arguments, term->arguments())) {
    result = terms_.with_arguments(term, arguments);
    if (term->is_lambda()) binders_.set(result, binders_.of(term));
  }
  return expanded_[term] = result;
}

// Null if the symbol stays.
Term Expansion::meaning_of(Symbol symbol) {
  const auto modal = operators_.find(symbol->declaration);
  if (modal == operators_.end() && symbol->origin != Origin::kAbbreviation) return nullptr;
  if (const auto known = meanings_.find(symbol); known != meanings_.end()) return known->second;
  Term meaning = modal != operators_.end() ? to_term(terms_, modal->second)
                                           : as_disjunction(of(symbol->definition));
  return meanings_[symbol] = meaning;
}

// Splitting names a part of a clause as ∀x̄. ¬l₁ ⇒ … ⇒ ¬lₙ ⇒ ⊥.
Term Expansion::as_disjunction(Term definition) {
  std::vector<Type> binders;
  Term rest = definition;
  for (; rest->is(Logic::kForall) && rest->argument(0)->is_lambda();
       rest = rest->argument(0)->body()) {
    binders.push_back(rest->argument(0)->type->domain());
  }
  LiteralList literals;
  for (; rest->is(Logic::kImplies); rest = rest->argument(1)) {
    literals.push_back(atom_literal(rest->argument(0), false));
  }
  if (!rest->is(Logic::kFalse)) return definition;
  Term formula = implication(literals);
  for (size_t i = binders.size(); i-- > 0;) {
    formula = terms_.quantify(Logic::kForall, terms_.lambda(binders[i], formula));
  }
  return formula;
}

// A modal formula needs a world to hold in, so functions of worlds are compared at each.
Term Expansion::pointwise(Term left, Term right) {
  if (!left->is_function()) return terms_.equation(left, right);
  Term body = pointwise(terms_.body_of(left), terms_.body_of(right));
  Term predicate = terms_.lambda(left->type->domain(), body);
  binders_.set(predicate, binders_.of(right));
  return terms_.quantify(Logic::kForall, predicate);
}

// The embedding writes ∀x. φ as an operator at λx. φ, and that λ has the user's name for x.
void Expansion::name_quantifier(Term predicate, Term expanded) {
  if (predicate->type->domain() == world_) return;
  if (expanded->is_lambda()) expanded = expanded->body();
  if (expanded->is(Logic::kForall) || expanded->is(Logic::kExists)) {
    binders_.set(expanded->argument(0), binders_.of(predicate));
  }
}

Term Expansion::of(LiteralSpan clause) {
  LiteralList literals;
  for (const Literal& literal : clause) {
    literals.push_back(atom_literal(of(literal.atom(terms_)), literal.positive));
  }
  return implication(literals);
}

Term Expansion::disjunction(LiteralSpan clause) {
  TermList formulas;
  for (const Literal& literal : clause) {
    Term atom = of(literal.atom(terms_));
    formulas.push_back(literal.positive ? atom : terms_.negation(atom));
  }
  return formulas.empty() ? terms_.truth(false) : joined(terms_, Logic::kOr, formulas);
}

Term Expansion::implication(LiteralSpan clause) {
  TermList conditions;
  TermList alternatives;
  for (Literal literal : clause) {
    while (literal.left->is(Logic::kNot)) {
      literal = atom_literal(literal.left->argument(0), !literal.positive);
    }
    (literal.positive ? alternatives : conditions).push_back(literal.left);
  }
  if (alternatives.empty()) {
    for (Term condition : conditions) alternatives.push_back(terms_.negation(condition));
    conditions.clear();
  }
  if (alternatives.empty()) return terms_.truth(false);
  Term conclusion = joined(terms_, Logic::kOr, alternatives);
  if (conditions.empty()) return conclusion;
  return terms_.connect(Logic::kImplies, joined(terms_, Logic::kAnd, conditions), conclusion);
}

}  // namespace margay::explain

#include "prover/finite/case_prover.h"

#include <algorithm>
#include <array>

#include "calculus/clausification.h"
#include "calculus/extensionality.h"
#include "calculus/heuristic_instantiation.h"

namespace margay::finite {

CaseProver::CaseProver(Context& context, const Strategy& strategy, FiniteTypes& types)
    : context_(context),
      types_(types),
      algebra_(context.terms),
      supply_(context, strategy),
      trivial_(context),
      rewriter_(context),
      solver_(context.clauses, algebra_),
      instances_left_(strategy.ground_limit) {
  context.symbols.forget_claims();
}

void CaseProver::use(Type type) {
  if (!used_types_.insert(type).second) return;
  const Domain* domain = types_.domain_of(type);
  if (domain == nullptr) return;
  for (Type parameter : type->parameters()) use(parameter);
  if (type->is_arrow()) use(type->codomain());
  for (const Clause* difference : domain->differences) add_ground({difference});
  for (const Clause* definition : domain->definitions) add_definition(definition);
}

const Clause* CaseProver::simplified(const Clause* clause) {
  if (const Clause* rewritten = rewriter_.normalise(clause)) clause = rewritten;
  return trivial_.is_redundant(clause) ? nullptr : clause;
}

void CaseProver::expand(const Clause* clause, absl::FunctionRef<void(const Clause*)> use_instance) {
  const TermList variables = clause->variables();
  const auto is_finite = [&](Term variable) { return types_.domain_of(variable->type) != nullptr; };
  if (!std::ranges::all_of(variables, is_finite)) return;
  // With its arguments known, most values of a predicate make the clause true at once.
  Term first = std::ranges::min(variables, {}, [&](Term variable) {
    return std::pair(types_.domain_of(variable->type)->elements.size(), variable->index);
  });
  use(first->type);
  for (Term element : types_.domain_of(first->type)->elements) {
    if (--instances_left_ < 0) return;
    if (const Clause* instance = simplified(instantiate_variable(context_, clause, first, element)))
      use_instance(instance);
  }
}

void CaseProver::add_definition(const Clause* clause) {
  if (clause->variable_bound() == 0) return add(clause);
  expand(clause, [&](const Clause* instance) { add_definition(instance); });
}

void CaseProver::add(const Supplied& given) {
  for (const Supplied& part : supply_.clausify(given)) {
    if (part.clause->variable_bound() == 0) {
      add_ground(part);
    } else {
      expand(part.clause, [&](const Clause* instance) { add({instance, part.defined}); });
    }
  }
}

void CaseProver::add_ground(const Supplied& given) {
  const Clause& clause = *given.clause;
  solver_.add(&clause, given.guard());
  if (clause.size() != 1) return;
  const Literal& literal = clause[0];
  if (!literal.is_equation()) rewriter_.add(&clause, &in_use_);
  if (!literal.is_equation() || literal.positive) return;
  // Only as a formula does a disequation rewrite the equations within a table.
  for (const Literal& way : {literal, literal.flipped()}) {
    const Literal formula = atom_literal(way.atom(context_.terms), false);
    rewriter_.add(context_.clauses.derive({&formula, 1}, Rule::kLiftEq, &clause), &in_use_);
  }
}

// Congruence does not look at the head of a term. So where `function` is applied, the solver must
// be told that it has the values of the element that it equals.
void CaseProver::add_values_of(Term function, const Domain& domain) {
  for (Term element : domain.elements) {
    const Literal equal{function, element, true};
    const Clause* values =
        context_.clauses.derive(std::array{equal.negated(), equal}, {.rule = Rule::kCongruence});
    // Its first literal is about functions too, and must stay as it is.
    while (const Clause* applied = functional_extensionality(context_, values, 1)) values = applied;
    add_instances(values);
  }
}

void CaseProver::add_instances(const Clause* clause) {
  if (clause->variable_bound() > 0)
    return expand(clause, [&](const Clause* instance) { add_instances(instance); });
  ClauseList parts = {clause};
  const uint32_t last = clause->size() - 1;
  if (!clause->empty() && shape_of((*clause)[last]) == Shape::kEquivalence) {
    parts.clear();
    boolean_extensionality(context_, clause, last, parts);
  }
  for (const Clause* part : parts) {
    if (const Clause* simple = simplified(part)) solver_.add(simple);
  }
}

bool CaseProver::exhaust(Term term) {
  const Domain* domain = term->is_boolean() ? nullptr : types_.domain_of(term->type);
  if (domain == nullptr || !exhausted_.insert(term).second) return false;
  use(term->type);
  if (types_.place_of(term)) return false;
  const Clause* exhaustion = domain->exhaustion;
  solver_.add(instantiate_variable(context_, exhaustion, exhaustion->variables()[0], term));
  return true;
}

// A function needs its cases only as an argument. Elsewhere, extensionality has applied it.
const Clause* CaseProver::solve(LiteralSpan assumed) {
  const CongruenceClosure& closure = solver_.closure();
  do {
    for (; seen_nodes_ < closure.size(); ++seen_nodes_) {
      Term term = closure.term(seen_nodes_);
      if (!term->is_function()) exhaust(term);
      if (!term->has_proper_head()) continue;
      if (!term->is_function()) applied_.insert(term->head());
      for (Term argument : term->arguments()) {
        if (argument->is_function() && !argument->is_lambda() && exhaust(argument))
          without_values_.push_back(argument);
      }
    }
    for (Term function : std::exchange(without_values_, {})) {
      applied_.contains(function->head())
          ? add_values_of(function, *types_.domain_of(function->type))
          : without_values_.push_back(function);
    }
  } while (seen_nodes_ < closure.size());
  return solver_.solve(assumed);
}

// The literal gets a name, so that its denial holds for this proof alone.
const Clause* CaseProver::prove(const Literal& literal) {
  const Literal name =
      atom_literal(context_.symbols.abbreviation(literal.atom(context_.terms)), literal.positive);
  add(context_.clauses.derive(std::array{name, literal.negated()}, {.rule = Rule::kDefine}));
  const Literal denial = name.negated();
  const Clause* proved = solve({&denial, 1});
  if (proved == nullptr || proved->empty()) return nullptr;
  return context_.clauses.derive({&literal, 1}, Rule::kName, proved);
}

}  // namespace margay::finite

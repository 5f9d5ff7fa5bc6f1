#include "prover/finite/finite_types.h"

#include <algorithm>
#include <array>

#include "calculus/clausification.h"
#include "kernel/traversal.h"
#include "prover/finite/case_prover.h"

namespace margay::finite {
namespace {

// As many as there are functions from two truth values to one.
constexpr uint32_t kMostPredicates = 16;

// Balanced, so that a large table nests little.
Term disjunction_of(Terms& terms, std::span<const Term> formulas) {
  if (formulas.size() <= 1) return formulas.empty() ? terms.truth(false) : formulas[0];
  Term first = disjunction_of(terms, formulas.first(formulas.size() / 2));
  return terms.connect(Logic::kOr, first,
                       disjunction_of(terms, formulas.subspan(formulas.size() / 2)));
}

}  // namespace

Term by_cases(Terms& terms, Term variable, const Domain& domain,
              absl::FunctionRef<Term(uint32_t)> row) {
  std::vector<Term> cases;
  for (uint32_t place = 0; place < domain.elements.size(); ++place) {
    Term guard = terms.equation(variable, domain.elements[place]);
    Term rest = row(place);
    if (!rest->is(Logic::kFalse))
      cases.push_back(rest->is(Logic::kTrue) ? guard : terms.connect(Logic::kAnd, guard, rest));
  }
  return disjunction_of(terms, cases);
}

std::pair<Term, const Clause*> abbreviate(Context& context, Term function) {
  Terms& terms = context.terms;
  Term name = context.symbols.abbreviation(function);
  const TermList variables = variables_for(terms, function->type->parameters());
  const Literal equation{terms.apply(name, variables), terms.apply(function, variables), true};
  return {name, context.clauses.derive({&equation, 1}, {.rule = Rule::kDefine})};
}

FiniteTypes::FiniteTypes(Context& context, const Strategy& strategy, const ClauseList& clauses)
    : context_(context), strategy_(strategy) {
  add(context.terms.types().boolean(), truth_values());
  for (const Clause* clause : clauses) note_exhaustion(clause);
  for (const Clause* clause : clauses) {
    if (clause->size() != 1) continue;
    const Literal& literal = (*clause)[0];
    if (!literal.positive && place_of(literal.left) && place_of(literal.right))
      domains_.at(literal.left->type)->differences.push_back(clause);
  }
}

void FiniteTypes::add(Type type, Domain domain) {
  for (uint32_t place = 0; place < domain.elements.size(); ++place)
    places_[domain.elements[place]] = place;
  domains_[type] = std::move(domain);
}

void FiniteTypes::note_exhaustion(const Clause* clause) {
  const TermList variables = clause->variables();
  if (variables.size() != 1 || variables[0]->is_function()) return;
  Domain domain{.exhaustion = clause};
  for (const Literal& literal : clause->literals()) {
    const Literal oriented = literal.right == variables[0] ? literal.flipped() : literal;
    if (!literal.positive || !literal.is_equation() || oriented.left != variables[0] ||
        !oriented.right->is_ground()) {
      return;
    }
    domain.elements.push_back(oriented.right);
  }
  if (!domains_.contains(variables[0]->type)) add(variables[0]->type, std::move(domain));
}

// The ground solver gives every formula a truth value anyway, so this needs no exhaustion.
Domain FiniteTypes::truth_values() {
  return {{context_.terms.truth(false), context_.terms.truth(true)}};
}

const Domain* FiniteTypes::domain_of(Type type) {
  if (!domains_.contains(type)) {
    std::optional<Domain> domain = predicates(type);
    domain ? add(type, std::move(*domain)) : void(domains_[type]);
  }
  const std::optional<Domain>& known = domains_[type];
  return known ? &*known : nullptr;
}

std::optional<uint32_t> FiniteTypes::place_of(Term element) const {
  const auto found = places_.find(element);
  return found == places_.end() ? std::nullopt : std::optional(found->second);
}

uint32_t FiniteTypes::result_of(Type function, uint32_t place, uint32_t argument) {
  const auto results = static_cast<uint32_t>(domain_of(function->codomain())->elements.size());
  for (; argument > 0; --argument) place /= results;
  return place % results;
}

Term FiniteTypes::predicate_at(Type type, uint32_t place) {
  Terms& terms = context_.terms;
  const TermList variables = variables_for(terms, type->parameters());
  const auto row = [&](uint32_t argument) {
    const uint32_t result = result_of(type, place, argument);
    if (result == 0) return terms.truth(false);
    return terms.apply(domain_of(type->codomain())->elements[result],
                       TermSpan(variables).subspan(1));
  };
  return abstract(terms, variables, by_cases(terms, variables[0], *domain_of(type->domain()), row));
}

std::optional<Domain> FiniteTypes::predicates(Type type) {
  if (!type->is_arrow() || !type->is_predicate()) return {};
  const Domain* arguments = domain_of(type->domain());
  const Domain* results = arguments == nullptr ? nullptr : domain_of(type->codomain());
  if (results == nullptr) return {};
  size_t count = 1;
  for (size_t i = 0; i < arguments->elements.size() && count <= kMostPredicates; ++i)
    count *= results->elements.size();
  if (count > kMostPredicates) return {};

  Terms& terms = context_.terms;
  Domain domain;
  Term any = terms.variable(0, type);
  std::vector<Term> cases;
  for (uint32_t place = 0; place < count; ++place) {
    const auto [name, definition] = abbreviate(context_, predicate_at(type, place));
    domain.elements.push_back(name);
    domain.definitions.push_back(definition);
    cases.push_back(terms.equation(any, name));
  }

  domains_[type];  // Until its exhaustion is proved, the type must not count as finite.
  CaseProver prover(context_, strategy_, *this);
  prover.use(type->domain());
  prover.use(type->codomain());
  for (const Clause* definition : domain.definitions) prover.add_definition(definition);
  for (size_t first = 0; first < count; ++first) {
    for (size_t second = 0; second < first; ++second) {
      const Literal differ{domain.elements[first], domain.elements[second], false};
      if (const Clause* proved = prover.prove(differ)) domain.differences.push_back(proved);
    }
  }
  Term all = quantify_over(terms, Logic::kForall, {&any, 1}, disjunction_of(terms, cases));
  const Clause* proved = prover.prove(atom_literal(all, true));
  if (proved == nullptr) return {};
  proved = cnf_all(context_, proved, 0);
  while (proved->size() < count) proved = cnf_disjunction(context_, proved);
  domain.exhaustion = lift_equations(context_, proved);
  return domain;
}

}  // namespace margay::finite

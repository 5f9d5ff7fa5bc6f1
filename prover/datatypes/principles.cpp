#include "prover/datatypes/principles.h"

#include <algorithm>

#include "calculus/clausification.h"
#include "kernel/substitution.h"
#include "kernel/traversal.h"

namespace margay {
namespace {

bool is_claim(Term formula) { return formula->is_flex() && formula->arity > 0; }

// What a case comes to, below its quantifiers and hypotheses.
Term conclusion_of_case(Terms& terms, Term formula) {
  while (formula->is(Logic::kForall) || formula->is(Logic::kImplies)) {
    formula =
        formula->is(Logic::kForall) ? terms.body_of(formula->argument(0)) : formula->argument(1);
  }
  return formula;
}

bool are_distinct_leaves(TermSpan arguments, TermKind kind) {
  return std::ranges::all_of(arguments, [&](Term each) {
    return each->kind == kind && each->arity == 0 && std::ranges::count(arguments, each) == 1;
  });
}

// Opens the quantifiers and implications of the conclusion, and leaves the hypotheses whole.
const Clause* opened_principle(Context& context, const Clause* clause) {
  for (uint32_t i = 0; i < clause->size(); ++i) {
    const Shape shape = shape_of((*clause)[i]);
    if (shape == Shape::kDisjunctive)
      return opened_principle(context, cnf_disjunction(context, clause));
    if (shape == Shape::kUniversal && (*clause)[i].positive)
      return opened_principle(context, cnf_all(context, clause, i));
  }
  return clause;
}

TermList constructors_in(Terms& terms, const Principle& principle) {
  if (principle.subjects().size() != 1 || !principle.guards.empty()) return {};
  TermList constructors;
  for (Term each : principle.cases) {
    Term claim = conclusion_of_case(terms, each);
    if (claim->head() != principle.predicate()) continue;
    Term pattern = claim->argument(0);
    if (!pattern->has_proper_head() || pattern->op() != Operator::kNone ||
        !are_distinct_leaves(pattern->arguments(), TermKind::kBound) ||
        std::ranges::count(constructors, pattern->head()) > 0)
      return {};
    constructors.push_back(pattern->head());
  }
  return constructors;
}

// `clause` ends in the denial of a case of exhaustion, which is refuted by reflexivity.
const Clause* without_case(Context& context, const Clause* clause, Term shape, Term predicate,
                           TermSpan constructors) {
  const auto last = [&] { return clause->size() - 1; };
  const auto take_part = [&](size_t which) {
    ClauseList parts;
    cnf_conjunction(context, clause, last(), parts);
    clause = parts[which];
  };
  while (!shape->is_flex()) {
    if (shape->is(Logic::kForall)) {
      clause = cnf_exists(context, clause, last());
      shape = context.terms.body_of(shape->argument(0));
    } else {
      take_part(1);
      shape = shape->argument(1);
    }
  }
  if (shape->head() == predicate) {
    for (Term constructor : constructors.first(constructors.size() - 1)) {
      const bool is_it = constructor == shape->argument(0)->head();
      take_part(is_it ? 0 : 1);
      if (is_it) break;
    }
    Term formula = (*clause)[last()].left;
    Term equation = formula;
    while (equation->is(Logic::kExists)) equation = context.terms.body_of(equation->argument(0));
    const TermSpan fields = equation->argument(0)->arguments();
    for (Term field : fields) formula = context.terms.apply(formula->argument(0), field);
    const Literal instance = atom_literal(formula, false);
    if (!fields.empty()) {
      clause = derive_replacing(context, Rule::kHeuInst, clause, last(), {&instance, 1},
                                payload::Opening{last(), context.clauses.keep(fields)});
    }
  }
  return derive_replacing(context, Rule::kTriv, clause, last(), {});
}

}  // namespace

TermList fields_of(Terms& terms, Term constructor, uint32_t first_index) {
  return variables_for(terms, constructor->type->parameters(), first_index);
}

const Clause* exhaustion_by(Context& context, const Principle& principle) {
  Terms& terms = context.terms;
  Term subject = terms.variable(0, principle.subjects()[0]->type);
  TermList constructors = principle.constructors;
  std::ranges::stable_sort(constructors, {}, [](Term each) { return each->type->arity; });
  Term cases = nullptr;
  for (size_t i = constructors.size(); i-- > 0;) {
    const TermList fields = fields_of(terms, constructors[i], 1);
    Term one = quantify_over(terms, Logic::kExists, fields,
                             terms.equation(subject, terms.apply(constructors[i], fields)));
    cases = cases == nullptr ? one : terms.connect(Logic::kOr, one, cases);
  }
  TermList instance(principle.clause->variable_bound());
  instance[principle.subjects()[0]->index] = subject;
  instance[principle.predicate()->index] = abstract(terms, subject, cases);
  for (Term sibling : principle.siblings)
    instance[sibling->index] = terms.lambda(sibling->type->parameters(), terms.truth(true));
  const Clause* clause = derive_instance(context, Rule::kHeuInst, principle.clause, instance);
  for (Term shape : principle.cases) {
    const Literal denial = atom_literal(instantiate(terms, shape, instance), false);
    const auto index = std::ranges::find(clause->literals(), denial) - clause->literals().begin();
    clause = derive_replacing(context, Rule::kDD, clause, index, {&denial, 1});
    clause = without_case(context, clause, shape, principle.predicate(), constructors);
  }
  return constructors.size() > 1 ? cnf_disjunction(context, clause) : clause;
}

std::optional<Principle> principle_in(Context& context, const Clause* formula) {
  Terms& terms = context.terms;
  if (conclusion_of_case(terms, (*formula)[0].left)->kind != TermKind::kBound) return {};
  Principle principle{opened_principle(context, formula)};
  for (const Literal& literal : principle.clause->literals()) {
    if (literal.positive && is_claim(literal.left) && principle.conclusion == nullptr) {
      principle.conclusion = literal.left;
    } else if (!literal.positive && is_claim(conclusion_of_case(terms, literal.left))) {
      principle.cases.push_back(literal.left);
    } else {
      principle.guards.push_back(literal);
    }
  }
  if (principle.conclusion == nullptr || principle.cases.empty() ||
      !are_distinct_leaves(principle.subjects(), TermKind::kVariable))
    return {};
  for (Term each : principle.cases) {
    Term predicate = conclusion_of_case(terms, each)->head();
    if (predicate != principle.predicate() &&
        std::ranges::count(principle.siblings, predicate) == 0)
      principle.siblings.push_back(predicate);
    if (std::ranges::any_of(principle.subjects(), [&](Term x) { return has_variable(each, x); }))
      return {};
  }
  principle.constructors = constructors_in(terms, principle);
  return principle;
}

}  // namespace margay

#include "calculus/naming.h"

#include "kernel/traversal.h"

namespace margay {
namespace {

const Clause* define(Context& context, LiteralSpan literals, const Clause* occasion) {
  const Clause* definition = context.clauses.derive(literals, {.rule = Rule::kDefine});
  definition->inherit_hints(*occasion);
  return definition;
}

Term lift(Context& context, Term term, const Clause* clause, ClauseList& out) {
  return walk<Term>(term, [&](auto& recur, Term part) {
    if (!part->has_lambda) return part;
    if (part->is_lambda()) return name_term(context, part, clause, out);
    return context.terms.with_arguments(part, map_arguments(recur, part));
  });
}

void name_literal(Context& context, const Clause* clause, uint32_t index, const Literal& general,
                  TermSpan values, ClauseList& out) {
  Term name = context.symbols.abbreviation(general.atom(context.terms));
  LiteralList literals(clause->literals().begin(), clause->literals().end());
  literals[index] = atom_literal(instantiate(context.terms, name, values), general.positive);
  out.push_back(context.clauses.derive(literals, Rule::kName, clause));
  if (context.symbols.claim_definition(name, general.positive)) {
    out.push_back(
        define(context, std::array{atom_literal(name, !general.positive), general}, clause));
  }
}

}  // namespace

Term name_term(Context& context, Term term, const Clause* clause, ClauseList& out) {
  Term name = context.symbols.abbreviation(term);
  if (context.symbols.claim_definition(name, true)) {
    Literal equation{name, term, true};
    for (uint32_t fresh = term->variable_bound; equation.left->is_function(); ++fresh) {
      Term variable = context.terms.variable(fresh, equation.left->type->domain());
      equation = equation.map([&](Term side) { return context.terms.apply(side, variable); });
    }
    out.push_back(define(context, {&equation, 1}, clause));
  }
  return name;
}

void name_formula(Context& context, const Clause* clause, uint32_t index, ClauseList& out) {
  name_literal(context, clause, index, (*clause)[index], {}, out);
}

void name_instance(Context& context, const Clause* clause, uint32_t index, Term general,
                   TermSpan values, ClauseList& out) {
  name_literal(context, clause, index, atom_literal(general, (*clause)[index].positive), values,
               out);
}

bool lift_lambdas(Context& context, const Clause* clause, ClauseList& out) {
  LiteralList literals;
  for (const Literal& literal : clause->literals()) {
    literals.push_back(literal.map([&](Term side) {
      return side->is_lambda() || side->is_formula() ? side : lift(context, side, clause, out);
    }));
  }
  if (std::ranges::equal(literals, clause->literals())) return false;
  out.push_back(context.clauses.derive(literals, Rule::kName, clause));
  return true;
}

}  // namespace margay

#include "calculus/extensionality.h"

#include "kernel/traversal.h"

namespace margay {
namespace {

Term boolean_argument_in(Term term) {
  return walk<Term>(term, [](auto& recur, Term part) -> Term {
    if (!part->has_extensional_argument || part->is_lambda()) return nullptr;
    for (Term argument : part->arguments()) {
      // Clausification takes a formula apart better than cases on its parts would.
      if (argument->is_formula() && !argument->is_truth_value()) return argument;
      if (Term inner = recur(argument)) return inner;
      if (argument->is_boolean() && !argument->is_variable() && !argument->is_truth_value()) {
        return argument;
      }
    }
    return nullptr;
  });
}

}  // namespace

std::array<Term, 2> equivalence_sides(const Literal& literal) {
  if (literal.is_equation()) return {literal.left, literal.right};
  return {literal.left->argument(0), literal.left->argument(1)};
}

void boolean_extensionality(Context& context, const Clause* clause, uint32_t index,
                            ClauseList& out) {
  const bool positive = (*clause)[index].positive;
  const auto [left, right] = equivalence_sides((*clause)[index]);
  for (const bool left_polarity : {true, false}) {
    const std::array literals = {atom_literal(left, left_polarity),
                                 atom_literal(right, left_polarity != positive)};
    out.push_back(derive_replacing(context, positive ? Rule::kPBE : Rule::kNBE, clause, index,
                                   literals, payload::TakenApart{index}));
  }
}

const Clause* functional_extensionality(Context& context, const Clause* clause, uint32_t index) {
  const Literal& literal = (*clause)[index];
  if (!literal.is_equation() || !literal.left->is_function()) return nullptr;
  Terms& terms = context.terms;
  Type domain = literal.left->type->domain();
  Term argument = nullptr;
  if (literal.positive) {
    argument = terms.variable(clause->variable_bound(), domain);
  } else {
    Term pointwise = terms.equation(terms.body_of(literal.left), terms.body_of(literal.right));
    argument = context.symbols.skolem_term(
        terms.quantify(Logic::kForall, terms.lambda(domain, pointwise)));
  }
  const Literal applied = literal.map([&](Term side) { return terms.apply(side, argument); });
  return derive_replacing(context, literal.positive ? Rule::kPFE : Rule::kNFE, clause, index,
                          {&applied, 1}, payload::AtArgument{index, argument});
}

Term find_boolean_argument(const Literal& literal) {
  Term found = nullptr;
  literal.for_each_side([&](Term side) {
    if (found == nullptr && !side->is_formula()) found = boolean_argument_in(side);
  });
  return found;
}

void boolean_cases(Context& context, const Clause* clause, Term formula, ClauseList& out) {
  for (const bool value : {true, false}) {
    Term truth = context.terms.truth(value);
    LiteralList literals;
    for (const Literal& literal : clause->literals()) {
      literals.push_back(
          literal.map([&](Term side) { return replace(context.terms, side, formula, truth); }));
    }
    literals.push_back(atom_literal(formula, !value));
    out.push_back(context.clauses.derive(literals, Rule::kCases, clause,
                                         payload::BooleanCase{formula, value}));
  }
}

}  // namespace margay

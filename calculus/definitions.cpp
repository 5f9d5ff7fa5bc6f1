#include "calculus/definitions.h"

#include <algorithm>

#include "kernel/traversal.h"

namespace margay {
namespace {

Term unfolded(Terms& terms, Term term, std::span<const Definition> definitions) {
  for (const Definition& definition : definitions) {
    term = replace_leaves(terms, term, {&definition.constant, 1}, {&definition.body, 1});
  }
  return term;
}

// Whether the arguments of `term` are `variables` in some order.
bool is_left_side(Term term, TermSpan variables) {
  return term->has_proper_head() && std::ranges::is_permutation(term->arguments(), variables);
}

// Whether the constant is in `term`, at a head or as an argument.
bool has_constant(Term term, Term constant) {
  return walk<bool>(term, [constant](auto& recur, Term part) {
    if (part->id < constant->id) return false;
    return (!part->is_lambda() && part->head() == constant) || any_argument(recur, part);
  });
}

}  // namespace

std::optional<Definition> as_definition(Context& context, const Clause* clause) {
  if (clause->size() != 1 || !(*clause)[0].positive || clause->variable_bound() > 0) return {};
  Terms& terms = context.terms;
  Term matrix = (*clause)[0].atom(terms);
  TermList variables;
  for (; matrix->is(Logic::kForall); matrix = terms.body_of(matrix->argument(0))) {
    const auto index = static_cast<uint32_t>(variables.size());
    variables.push_back(terms.variable(index, matrix->argument(0)->type->domain()));
  }
  if (!matrix->is(Logic::kEquals) && !matrix->is(Logic::kIff)) return {};
  matrix = terms.open(matrix, variables);
  for (const uint32_t side : {0, 1}) {
    Term left = matrix->argument(side);
    Term right = matrix->argument(1 - side);
    if (!is_left_side(left, variables) || has_constant(right, left->head())) continue;
    if (variables.empty() && matrix->is(Logic::kEquals)) return Definition{left, right, clause};
    const Literal equation{left->head(), abstract(terms, left->arguments(), right), true};
    return Definition{
        equation.left, equation.right,
        context.clauses.derive({&equation, 1}, Rule::kAbstract, clause,
                               payload::Abstraction{side == 1, context.clauses.keep(variables)})};
  }
  return {};
}

const Clause* unfold(Context& context, const Clause* clause,
                     std::span<const Definition> definitions) {
  if (definitions.empty()) return clause;
  LiteralList literals;
  for (const Literal& literal : clause->literals()) {
    literals.push_back(
        literal.map([&](Term side) { return unfolded(context.terms, side, definitions); }));
  }
  std::vector<Premise> premises = {{clause, {}}};
  std::vector<payload::Replacement> constants;
  for (const Definition& definition : definitions) {
    premises.push_back({definition.clause, {}});
    constants.push_back({definition.constant, definition.body});
  }
  const Clause* result = context.clauses.derive(
      literals, {Rule::kUnfold, premises, payload::Unfoldings{context.clauses.keep(constants)}});
  result->set_from_goal(clause->from_goal());
  return result;
}

Definition unfold(Context& context, const Definition& definition,
                  std::span<const Definition> definitions) {
  return {definition.constant, unfolded(context.terms, definition.body, definitions),
          unfold(context, definition.clause, definitions)};
}

}  // namespace margay

#include "calculus/heuristic_instantiation.h"

#include <algorithm>

#include "calculus/clausification.h"
#include "kernel/traversal.h"

namespace margay {
namespace {

// A formula for each truth table over `parameters`.
std::vector<Term> truth_functions(Terms& terms, TermSpan parameters) {
  if (parameters.empty()) return {terms.truth(true), terms.truth(false)};
  const std::vector<Term> branches = truth_functions(terms, parameters.subspan(1));
  std::vector<Term> formulas;
  for (Term if_true : branches) {
    for (Term if_false : branches) {
      formulas.push_back(
          terms.connect(Logic::kOr, terms.connect(Logic::kAnd, parameters[0], if_true),
                        terms.connect(Logic::kAnd, terms.negation(parameters[0]), if_false)));
      if (if_true == if_false) formulas.back() = if_true;
    }
  }
  return formulas;
}

}  // namespace

const Clause* instantiate_quantifier(Context& context, const Clause* clause, uint32_t index,
                                     uint32_t position, Term value) {
  Literal literal = (*clause)[index];
  TermList values;
  for (uint32_t i = 0; i <= position; ++i) {
    if (shape_of(literal) != Shape::kUniversal) return nullptr;
    Term predicate = literal.left->argument(0);
    values.push_back(
        context.terms.variable(clause->variable_bound() + i, predicate->type->domain()));
    literal.left = context.terms.body_of(predicate);
  }
  if (values.back()->type != value->type) return nullptr;
  values.back() = value;
  literal.left = context.terms.open(literal.left, values);
  return derive_replacing(context, Rule::kHeuInst, clause, index, {&literal, 1},
                          payload::Opening{index, context.clauses.keep(values)});
}

const Clause* instantiate_variable(Context& context, const Clause* clause, Term variable,
                                   Term value) {
  return derive_instance(context, Rule::kHeuInst, clause, variable, value);
}

const Clause* instantiate_variables(Context& context, const Clause* clause, TermSpan variables,
                                    TermSpan values) {
  TermList instance(clause->variable_bound());
  for (size_t i = 0; i < variables.size(); ++i) instance[variables[i]->index] = values[i];
  return derive_instance(context, Rule::kHeuInst, clause, instance);
}

std::vector<Term> finite_domain(Terms& terms, Type type) {
  const std::vector<Type> binders = type->parameters();
  if (!type->is_predicate() || binders.size() > 2 ||
      !std::ranges::all_of(binders, &TypeNode::boolean)) {
    return {};
  }
  std::vector<Term> elements = truth_functions(terms, bound_variables(terms, binders));
  for (Term& element : elements) element = terms.lambda(binders, element);
  return elements;
}

}  // namespace margay

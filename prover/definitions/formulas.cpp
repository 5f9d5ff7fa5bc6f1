#include "prover/definitions/formulas.h"

#include <algorithm>

namespace margay::definitions {
namespace {

Term chain(Terms& terms, Logic connective, TermSpan formulas) {
  if (formulas.empty()) return terms.truth(connective == Logic::kAnd);
  Term made = formulas.back();
  for (size_t i = formulas.size() - 1; i-- > 0;)
    made = terms.connect(connective, formulas[i], made);
  return made;
}

}  // namespace

Term new_constant(Terms& terms, Type type) {
  Term anything = terms.quantify(Logic::kExists, terms.lambda(type, terms.truth(true)));
  return terms.constant(terms.signature().introduce(Origin::kSkolem, type, anything));
}

TermList new_constants(Terms& terms, std::span<const Type> types) {
  TermList constants;
  for (Type type : types) constants.push_back(new_constant(terms, type));
  return constants;
}

Term all_of(Terms& terms, TermSpan formulas) { return chain(terms, Logic::kAnd, formulas); }

Term any_of(Terms& terms, TermSpan formulas) { return chain(terms, Logic::kOr, formulas); }

Term for_all(Terms& terms, TermSpan leaves, Term formula) {
  return quantify_over(terms, Logic::kForall, leaves, formula);
}

Term implies(Terms& terms, Term condition, Term conclusion) {
  return terms.connect(Logic::kImplies, condition, conclusion);
}

Term opened(Terms& terms, Term quantified, TermSpan values) {
  for (size_t i = 0; i < values.size(); ++i) quantified = terms.body_of(quantified->argument(0));
  return terms.open(quantified, values);
}

std::vector<Type> variables_in(Type type) {
  if (type->kind == TypeKind::kVariable) return {type};
  std::vector<Type> variables;
  for (Type part : type->arguments) {
    for (Type variable : variables_in(part)) {
      if (std::ranges::count(variables, variable) == 0) variables.push_back(variable);
    }
  }
  return variables;
}

Term transported(Terms& to, Term term, std::span<const Type> parameters,
                 std::span<const Type> arguments) {
  const auto instance = [&](Type type) {
    return to.types().substitute(type, parameters, arguments);
  };
  const auto leaf = [&](Term head) {
    if (head->kind == TermKind::kBound) return to.bound(head->index, instance(head->type));
    if (head->is_flex()) return to.variable(head->index, instance(head->type));
    std::vector<Type> types = types_of(head);
    std::ranges::transform(types, types.begin(), instance);
    return to.constant(to.signature().symbol(declaration_of(head), types));
  };
  return walk<Term>(term, [&](auto& recur, Term part) -> Term {
    if (part->is_lambda()) return to.lambda(instance(part->type->domain()), recur(part->body()));
    TermList operands;
    for (Term operand : part->arguments()) operands.push_back(recur(operand));
    return to.apply(leaf(part->head()), operands);
  });
}

}  // namespace margay::definitions

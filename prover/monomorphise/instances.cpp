#include "prover/monomorphise/instances.h"

#include <algorithm>

#include "kernel/to_term.h"

namespace margay {

bool is_polymorphic(const Problem& problem) {
  return std::ranges::any_of(problem.formulas,
                             [](const Formula& each) { return !each.type_parameters.empty(); });
}

std::vector<const Formula*> formulas_of(const Problem& problem) {
  std::vector<const Formula*> formulas;
  formulas.reserve(problem.formulas.size());
  for (const Formula& formula : problem.formulas) formulas.push_back(&formula);
  return formulas;
}

InputFormula input_formula(Terms& terms, const TypeInstance& instance) {
  const Formula& formula = *instance.formula;
  return {&formula, formula.role, instance.arguments,
          to_term(terms, formula.body, formula.type_parameters, instance.arguments)};
}

std::vector<InputFormula> input_formulas(Terms& terms, const InstanceLimits& limits) {
  Signature& signature = terms.signature();
  const Problem& problem = signature.problem();
  std::vector<TypeInstance> instances;
  if (is_polymorphic(problem)) {
    TypeClasses classes(signature);
    instances = choose_instances(signature, classes, formulas_of(problem), limits);
  }
  // An object bears on the size of its type even if no formula mentions it.
  for (const Declaration* declaration : problem.declarations) {
    if (declaration->is_distinct_object) signature.symbol(declaration);
  }
  std::vector<InputFormula> input;
  auto next = instances.begin();
  for (const Formula& formula : problem.formulas) {
    if (!distinct_groups(formula).empty()) {
      input.push_back(
          {&formula, formula.role, {}, terms.constant(signature.logical(Logic::kTrue))});
    } else if (formula.type_parameters.empty() && formula.role != Role::kConjecture) {
      input.push_back(input_formula(terms, {&formula, {}}));
    }
    for (; next != instances.end() && next->formula == &formula; ++next) {
      if (!next->arguments.empty()) input.push_back(input_formula(terms, *next));
    }
  }
  if (const Expression* conjecture = signature.conjecture()) {
    input.push_back({nullptr, Role::kConjecture, {}, to_term(terms, conjecture)});
  }
  return input;
}

}  // namespace margay

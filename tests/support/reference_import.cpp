#include "support/reference_import.h"

#include <algorithm>
#include <stdexcept>

#include "kernel/signature.h"
#include "trusted/problem/expression.h"

namespace margay::reference {
namespace {

// Several conjectures may each bring a new sort of the same name.
std::string name_of_constructor(const TypeConstructor& constructor) {
  return constructor.name.starts_with("any_") ? constructor.name + std::to_string(constructor.id)
                                              : constructor.name;
}

Tree imported_constant(const Expression& constant) {
  const Declaration& declaration = *constant.declaration;
  std::vector<Sort> sorts;
  for (Type type : constant.type_arguments()) sorts.push_back(imported_sort(type));
  if (declaration.logic == Logic::kTrue) return operator_tree(Meaning::kTrue);
  if (declaration.logic == Logic::kFalse) return operator_tree(Meaning::kFalse);
  if (declaration.logic == Logic::kChoice) return operator_tree(Meaning::kChoice, sorts.at(0));
  Symbol symbol{declaration.name,
                {},
                imported_sort(declaration.type),
                meaning_of_name(declaration.name, declaration.is_distinct_object)};
  for (Type parameter : declaration.type_parameters)
    symbol.sort_parameters.push_back(parameter->name);
  return symbol_tree(std::make_shared<Symbol>(std::move(symbol)), std::move(sorts));
}

Tree imported_expression(const Expression& expression) {
  std::vector<Tree> parts;
  for (const Expression* operand : expression.operands())
    parts.push_back(imported_expression(*operand));
  const auto variable = [&] { return std::to_string(expression.variable->level); };
  const auto binder = [&](Form form, Meaning meaning) {
    return binding(form, meaning, variable(), imported_sort(expression.variable->type),
                   std::move(parts[0]));
  };
  const auto connective = [&](Meaning meaning) {
    return connective_tree(meaning, std::move(parts));
  };
  using enum ExpressionKind;
  // clang-format off
  switch (expression.kind) {
    case kConstant: return imported_constant(expression);
    case kVariable: return variable_tree(variable());
    case kApplication: return {.form = Form::kApply, .parts = std::move(parts)};
    case kLambda: return binder(Form::kLambda, {});
    case kForall: return binder(Form::kBinder, Meaning::kAll);
    case kExists: return binder(Form::kBinder, Meaning::kSome);
    case kNot: return connective(Meaning::kNot);
    case kAnd: return connective(Meaning::kAnd);
    case kOr: return connective(Meaning::kOr);
    case kImplies: return connective(Meaning::kImplies);
    case kImpliedBy: return connective(Meaning::kImpliedBy);
    case kIff: return connective(Meaning::kIff);
    case kXor: return connective(Meaning::kXor);
    case kNor: return connective(Meaning::kNor);
    case kNand: return connective(Meaning::kNand);
    case kEquals: return connective(Meaning::kEqual);
    case kNotEquals: return connective(Meaning::kUnequal);
    case kDistinct: return connective(Meaning::kDistinct);
  }
  // clang-format on
  throw std::logic_error("an expression of no kind");
}

}  // namespace

Sort imported_sort(Type type) {
  Sort sort{type->is_arrow()               ? ">"
            : type->constructor == nullptr ? type->name
                                           : name_of_constructor(*type->constructor)};
  for (Type argument : type->arguments) sort.arguments.push_back(imported_sort(argument));
  return sort;
}

Theory imported_problem(const Problem& problem, const Theory& original) {
  const bool is_truth_a_sort = !problem.non_sorts.contains(problem.types.boolean()->constructor);
  const auto binder = [&](bool over_sorts) {
    return over_sorts && !is_truth_a_sort ? Form::kSortBinder : Form::kTypeBinder;
  };
  Theory theory;
  for (const Formula& formula : problem.formulas) {
    if (formula.role == Role::kConjecture) continue;
    Tree premise = imported_expression(*formula.body);
    for (Type parameter : formula.type_parameters) {
      premise = for_all(binder(formula.ranges_over_sorts), parameter->name, std::move(premise));
    }
    theory.statements.push_back({formula.name, "axiom", std::move(premise)});
  }
  Signature signature(problem);
  const Expression* conjecture = signature.conjecture();
  if (conjecture == nullptr) return theory;
  Tree goal = imported_expression(*conjecture);
  for (const TypeConstructor* type : problem.type_constructors) {
    if (!is_arbitrary_type(type->name, original)) continue;
    goal = for_all(binder(!problem.non_sorts.contains(type)), name_of_constructor(*type),
                   std::move(goal));
  }
  theory.statements.push_back({"goal", "conjecture", std::move(goal)});
  return theory;
}

Meaning meaning_of_name(std::string_view name, bool is_distinct_object) {
  if (is_distinct_object) return Meaning::kDistinctObject;
  if (name == "ite") return Meaning::kIfThenElse;
  return name == "the" ? Meaning::kDescription : Meaning::kUninterpreted;
}

bool is_arbitrary_type(std::string_view name, const Theory& original) {
  return std::ranges::none_of(original.constructors,
                              [&](const auto& known) { return known.first == name; });
}

}  // namespace margay::reference

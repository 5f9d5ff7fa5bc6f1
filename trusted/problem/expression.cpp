#include "trusted/problem/expression.h"

#include <algorithm>
#include <array>

namespace margay {
namespace {

const Expression** operand_slots(Expression* expression) {
  return reinterpret_cast<const Expression**>(expression + 1);
}

}  // namespace

Expression* Expressions::make(ExpressionKind kind, Type type, size_t count) {
  void* memory = pool_.allocate(sizeof(Expression) + count * sizeof(void*));
  return new (memory) Expression{.kind = kind, .count = static_cast<uint32_t>(count), .type = type};
}

const BoundVariable* Expressions::new_variable(std::string_view name, Type type, uint32_t level) {
  return new (pool_.allocate(sizeof(BoundVariable))) BoundVariable{pool_.copy(name), type, level};
}

const Expression* Expressions::variable(const BoundVariable* variable) {
  Expression* made = make(ExpressionKind::kVariable, variable->type, 0);
  made->variable = variable;
  return made;
}

const Expression* Expressions::constant(const Declaration* declaration,
                                        std::span<const Type> type_arguments) {
  Type type = types_.substitute(declaration->type, declaration->type_parameters, type_arguments);
  Expression* made = make(ExpressionKind::kConstant, type, type_arguments.size());
  made->declaration = declaration;
  std::ranges::copy(type_arguments, reinterpret_cast<Type*>(made + 1));
  return made;
}

const Expression* Expressions::apply(const Expression* function, ExpressionSpan arguments) {
  if (arguments.empty()) return function;
  Type type = function->type;
  for (size_t i = 0; i < arguments.size(); ++i) type = type->codomain();
  Expression* made = make(ExpressionKind::kApplication, type, arguments.size() + 1);
  operand_slots(made)[0] = function;
  std::ranges::copy(arguments, operand_slots(made) + 1);
  return made;
}

const Expression* Expressions::bind(ExpressionKind binder, const BoundVariable* variable,
                                    const Expression* body) {
  const bool is_lambda = binder == ExpressionKind::kLambda;
  Expression* made =
      make(binder, is_lambda ? types_.arrow(variable->type, body->type) : types_.boolean(), 1);
  made->variable = variable;
  operand_slots(made)[0] = body;
  return made;
}

const Expression* Expressions::connect(ExpressionKind connective, ExpressionSpan operands) {
  if (operands.size() == 1 && connective != ExpressionKind::kNot) return operands[0];
  Expression* made = make(connective, types_.boolean(), operands.size());
  std::ranges::copy(operands, operand_slots(made));
  return made;
}

const Expression* Expressions::connect(ExpressionKind connective, const Expression* left,
                                       const Expression* right) {
  return connect(connective, std::array{left, right});
}

ExpressionSpan distinct_groups(const Formula& formula) {
  const ExpressionSpan parts = formula.body->kind == ExpressionKind::kAnd
                                   ? formula.body->operands()
                                   : ExpressionSpan(&formula.body, 1);
  const auto is_group = [](const Expression* part) {
    return part->kind == ExpressionKind::kDistinct;
  };
  return std::ranges::all_of(parts, is_group) ? parts : ExpressionSpan();
}

}  // namespace margay

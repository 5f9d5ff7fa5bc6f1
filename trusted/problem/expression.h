// A formula as it was written, with its types. Unlike a search's term it keeps variable names,
// β-redexes and every connective, and may mention type variables.
#pragma once

#include <cstdint>
#include <span>
#include <string_view>

#include "trusted/problem/problem.h"

namespace margay {

// clang-format off
enum class ExpressionKind : uint8_t {
  kConstant,     // Truth values and choice too.
  kVariable,
  kApplication,  // The function, then its arguments.
  kLambda, kForall, kExists,
  kNot,
  kAnd, kOr,     // Two or more operands, grouped as left_group_size() says.
  kImplies, kImpliedBy, kIff, kXor, kNor, kNand, kEquals, kNotEquals,
  kDistinct,     // Its operands differ pair by pair. It occurs only as distinct_groups() says.
};
// clang-format on

struct BoundVariable {
  std::string_view name;
  Type type = nullptr;
  uint32_t level = 0;  // How many binders of the formula enclose its own.
};

struct Expression;
using ExpressionSpan = std::span<const Expression* const>;

struct Expression {
  ExpressionKind kind = ExpressionKind::kConstant;
  uint32_t count = 0;  // Of the operands, or type arguments, that follow in memory.
  Type type = nullptr;
  union {
    const Declaration* declaration = nullptr;  // kConstant.
    const BoundVariable* variable;             // kVariable and binders.
  };

  bool is_constant() const { return kind == ExpressionKind::kConstant; }
  bool is_binder() const {
    return kind >= ExpressionKind::kLambda && kind <= ExpressionKind::kExists;
  }
  ExpressionSpan operands() const {
    return {reinterpret_cast<const Expression* const*>(this + 1), is_constant() ? 0 : count};
  }
  const Expression* operand(size_t i) const { return operands()[i]; }
  const Expression* body() const { return operand(0); }  // Binders only.
  const Expression* head() const {
    return kind == ExpressionKind::kApplication ? operand(0) : this;
  }
  std::span<const Type> type_arguments() const {
    return {reinterpret_cast<const Type*>(this + 1), is_constant() ? count : 0};
  }
};

// Makes expressions in a pool. It trusts that the parts are well typed.
class Expressions {
 public:
  Expressions(Types& types, Pool& pool) : types_(types), pool_(pool) {}
  explicit Expressions(Problem& problem) : Expressions(problem.types, problem.pool) {}

  const BoundVariable* new_variable(std::string_view name, Type type, uint32_t level);
  const Expression* variable(const BoundVariable* variable);
  const Expression* constant(const Declaration* declaration,
                             std::span<const Type> type_arguments = {});
  const Expression* apply(const Expression* function, ExpressionSpan arguments);
  const Expression* apply(const Expression* function, const Expression* argument) {
    return apply(function, ExpressionSpan(&argument, 1));
  }
  const Expression* bind(ExpressionKind binder, const BoundVariable* variable,
                         const Expression* body);
  // A conjunction or disjunction of one operand is that operand.
  const Expression* connect(ExpressionKind connective, ExpressionSpan operands);
  const Expression* connect(ExpressionKind connective, const Expression* left,
                            const Expression* right);
  const Expression* negation(const Expression* formula) {
    return connect(ExpressionKind::kNot, ExpressionSpan(&formula, 1));
  }

 private:
  Expression* make(ExpressionKind kind, Type type, size_t count);

  Types& types_;
  Pool& pool_;
};

// How many of `count` operands of ∧ or ∨ form the left side. A short chain nests to the right, and
// a long one is balanced so that it stays shallow.
constexpr size_t left_group_size(size_t count) { return count <= 32 ? 1 : count / 2; }

// The operands of a kDistinct are a group: different monomorphic constants of a sort. It is the
// whole of a premise, or the premise is a conjunction of nothing else. Empty for other formulas.
ExpressionSpan distinct_groups(const Formula& formula);

// Calls `visit` on `expression` and on all that is within it.
template <typename Visit>
void for_each_subexpression(const Expression* expression, const Visit& visit) {
  visit(expression);
  for (const Expression* operand : expression->operands()) for_each_subexpression(operand, visit);
}

}  // namespace margay

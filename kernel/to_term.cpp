#include "kernel/to_term.h"

#include <array>
#include <stdexcept>
#include <vector>

namespace margay {
namespace {

class ExpressionTranslator {
 public:
  ExpressionTranslator(Terms& terms, std::span<const Type> parameters,
                       std::span<const Type> arguments, TermSpan outer = {})
      : terms_(terms), parameters_(parameters), arguments_(arguments), outer_(outer) {}

  Term translate(const Expression* expression) {
    using enum ExpressionKind;
    switch (expression->kind) {
      case kConstant:
        return constant(expression);
      case kVariable:
        return variable(expression->variable);
      case kApplication:
        return application(expression);
      case kLambda:
        return abstraction(expression);
      case kForall:
        return terms_.quantify(Logic::kForall, abstraction(expression));
      case kExists:
        return terms_.quantify(Logic::kExists, abstraction(expression));
      case kNot:
        return terms_.negation(translate(expression->operand(0)));
      case kAnd:
        return chain(Logic::kAnd, expression->operands());
      case kOr:
        return chain(Logic::kOr, expression->operands());
      case kNand:
        return terms_.negation(chain(Logic::kAnd, expression->operands()));
      case kNor:
        return terms_.negation(chain(Logic::kOr, expression->operands()));
      case kImplies:
        return chain(Logic::kImplies, expression->operands());
      case kImpliedBy:
        return chain(Logic::kImplies, std::array{expression->operand(1), expression->operand(0)});
      case kIff:
        return chain(Logic::kIff, expression->operands());
      case kXor:
        return terms_.negation(chain(Logic::kIff, expression->operands()));
      case kEquals:
        return equation(expression);
      case kNotEquals:
        return terms_.negation(equation(expression));
      case kDistinct:
        throw std::logic_error("a group of distinct constants has no term");
    }
    return nullptr;
  }

 private:
  struct Binding {
    Term value;      // Null if the variable stays bound.
    uint32_t depth;  // Where it was made.
  };

  Type instance(Type type) { return terms_.types().substitute(type, parameters_, arguments_); }

  Term constant(const Expression* expression) {
    std::vector<Type> types;
    for (Type type : expression->type_arguments()) types.push_back(instance(type));
    return terms_.constant(terms_.signature().symbol(expression->declaration, types));
  }

  Term variable(const BoundVariable* variable) {
    if (variable->level < outer_.size()) return outer_[variable->level];
    const Binding& binding = bindings_[variable->level - outer_.size()];
    const uint32_t distance = depth_ - binding.depth;
    if (binding.value == nullptr) return terms_.bound(distance - 1, instance(variable->type));
    return terms_.shift(binding.value, static_cast<int32_t>(distance));
  }

  // A β-redex is reduced on the way down: reducing nested ones afterwards would be quadratic.
  Term application(const Expression* expression) {
    TermList arguments;
    for (const Expression* argument : expression->operands().subspan(1)) {
      arguments.push_back(translate(argument));
    }
    const Expression* function = expression->head();
    size_t taken = 0;
    for (; taken < arguments.size() && function->kind == ExpressionKind::kLambda; ++taken) {
      bindings_.push_back({arguments[taken], depth_});
      function = function->body();
    }
    Term head = translate(function);
    bindings_.resize(bindings_.size() - taken);
    return terms_.apply(head, TermSpan(arguments).subspan(taken));
  }

  Term abstraction(const Expression* binder) {
    bindings_.push_back({nullptr, depth_++});
    Term body = translate(binder->body());
    bindings_.pop_back();
    --depth_;
    return terms_.lambda(instance(binder->variable->type), body);
  }

  Term chain(Logic connective, ExpressionSpan operands) {
    if (operands.size() == 1) return translate(operands[0]);
    const size_t split = left_group_size(operands.size());
    Term left = chain(connective, operands.first(split));
    return terms_.connect(connective, left, chain(connective, operands.subspan(split)));
  }

  Term equation(const Expression* expression) {
    Term left = translate(expression->operand(0));
    return terms_.equation(left, translate(expression->operand(1)));
  }

  Terms& terms_;
  std::span<const Type> parameters_;
  std::span<const Type> arguments_;
  TermSpan outer_;
  std::vector<Binding> bindings_;  // By level, after the outer ones.
  uint32_t depth_ = 0;             // Binders of the term being made.
};

}  // namespace

Term to_term(Terms& terms, const Expression* expression, std::span<const Type> type_parameters,
             std::span<const Type> type_arguments) {
  return ExpressionTranslator(terms, type_parameters, type_arguments).translate(expression);
}

Term to_term_with(Terms& terms, const Expression* expression, TermSpan values) {
  return ExpressionTranslator(terms, {}, {}, values).translate(expression);
}

}  // namespace margay

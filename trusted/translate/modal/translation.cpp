#include "trusted/translate/modal/translation.h"

#include <algorithm>

#include "trusted/tptp/input_failure.h"

namespace margay {
namespace {

bool is_quantified(const Expression* term) {
  return term->kind == ExpressionKind::kForall || term->kind == ExpressionKind::kExists;
}

ExpressionSpan arguments_of(const Expression* term) {
  return term->head() == term ? ExpressionSpan() : term->operands().subspan(1);
}

uint32_t leading_lambdas(const Expression* term) {
  uint32_t count = 0;
  for (; term->kind == ExpressionKind::kLambda; term = term->body()) ++count;
  return count;
}

}  // namespace

Type lifted(Type type, const ModalLogic& logic, Types& types) {
  if (!logic.is_intensional) return type;
  if (type->boolean) return types.arrow(logic.world, type);
  if (!type->is_arrow()) return type;
  return types.arrow(lifted(type->domain(), logic, types), lifted(type->codomain(), logic, types));
}

Type ModalTranslation::type_of(const BoundVariable* variable) {
  return logic_.intensional_variables.contains(variable)
             ? types_.arrow(logic_.world, variable->type)
             : lifted(variable->type, logic_, types_);
}

const Expression* ModalTranslation::enter(std::string_view name, Type type) {
  return make_.variable(make_.new_variable(name, type, depth_++));
}

const Expression* ModalTranslation::leave(const Expression* variable, const Expression* body) {
  --depth_;
  return make_.bind(ExpressionKind::kLambda, variable->variable, body);
}

template <typename Translate>
const Expression* ModalTranslation::abstraction(const Expression* binder,
                                                const Translate& translate) {
  const Expression* variable = enter(binder->variable->name, type_of(binder->variable));
  variables_.push_back(variable);
  const Expression* body = translate(binder->body());
  variables_.pop_back();
  return leave(variable, body);
}

const Expression* ModalTranslation::formula(const Formula& formula, bool is_local) {
  if (formula.role == Role::kDefinition && !is_local) {
    if (const Expression* equation = definition(formula.body)) return equation;
  }
  const Expression* validity = theory_.validity(is_local);
  return make_.apply(validity, intension(formula.body));
}

// c = λx. t holds in all worlds just if c = λx w. t in w, which a search can unfold. Null if the
// formula is not of that form.
const Expression* ModalTranslation::definition(const Expression* equation) {
  using enum ExpressionKind;
  if (equation->kind != kEquals && equation->kind != kIff) return nullptr;
  const Expression* symbol = equation->operand(0);
  const Expression* meaning = equation->operand(1);
  if (!symbol->is_constant() || !is_flexible(symbol) ||
      leading_lambdas(meaning) != symbol->type->arity)
    return nullptr;
  return make_.connect(kEquals, embedded_head(symbol), intension(meaning, symbol->type->arity));
}

const Expression* ModalTranslation::intension(const Expression* term, uint32_t parameters) {
  if (parameters > 0 && term->kind == ExpressionKind::kLambda) {
    return abstraction(term, [&](const auto* body) { return intension(body, parameters - 1); });
  }
  if (const ConnectiveUse* use = connective_of(term)) {
    const Expression* function = theory_.modal_operator(*use);
    std::vector<const Expression*> operands;
    for (const Expression* operand : arguments_of(term))
      operands.push_back(intension(operand, operand->type->arity));
    return make_.apply(function, operands);
  }
  if (is_quantified(term)) {
    const Expression* function = theory_.quantifier_over(type_of(term->variable), term->kind);
    return make_.apply(function, abstraction(term, [&](auto* body) { return intension(body); }));
  }
  // p x reads better than λw. p x w.
  const auto needs_no_world = [&](auto* part) {
    return is_passed_as_intension(part->type) || is_rigid(part);
  };
  if (is_flexible(term) && std::ranges::all_of(arguments_of(term), needs_no_world)) {
    return make_.apply(embedded_head(term), arguments_in(nullptr, arguments_of(term)));
  }
  std::vector<const Expression*> lacking;
  for (Type type : term->type->parameters())
    lacking.push_back(enter("X", lifted(type, logic_, types_)));
  const Expression* world = enter("W", logic_.world);
  const Expression* value = leave(world, make_.apply(value_in(world, term), lacking));
  for (size_t i = lacking.size(); i-- > 0;) value = leave(lacking[i], value);
  return value;
}

// A rigid term needs no world. The parameters of a function are lifted, but not its result.
const Expression* ModalTranslation::value_in(const Expression* world, const Expression* term) {
  using enum ExpressionKind;
  if (is_quantified(term) || connective_of(term) != nullptr)
    return make_.apply(intension(term), world);
  if (is_flexible(term)) return flexible_value_in(world, term);
  if (term->head()->is_constant() && !symbols_.contains(term->head()->declaration))
    return built_in_value_in(world, term);
  switch (term->kind) {
    case kConstant:
    case kVariable:
      return embedded_head(term);
    case kLambda:
      return abstraction(term, [&](const Expression* body) { return value_in(world, body); });
    case kApplication: {
      const Expression* function = value_in(world, term->head());
      return make_.apply(function, arguments_in(world, arguments_of(term)));
    }
    case kEquals:
    case kNotEquals:
      return make_.connect(term->kind, arguments_in(world, term->operands()));
    default: {
      std::vector<const Expression*> operands;
      for (const Expression* operand : term->operands())
        operands.push_back(value_in(world, operand));
      return make_.connect(term->kind, operands);
    }
  }
}

// The world comes after all arguments, so those that `term` lacks are abstracted.
const Expression* ModalTranslation::flexible_value_in(const Expression* world,
                                                      const Expression* term) {
  // The given arguments may have binders, whose levels count those that are added here.
  std::vector<const Expression*> lacking;
  for (Type type : term->type->parameters())
    lacking.push_back(enter("X", lifted(type, logic_, types_)));
  std::vector<const Expression*> arguments = arguments_in(world, arguments_of(term));
  arguments.insert(arguments.end(), lacking.begin(), lacking.end());
  arguments.push_back(world);
  const Expression* value = make_.apply(embedded_head(term), arguments);
  for (size_t i = lacking.size(); i-- > 0;) value = leave(lacking[i], value);
  return value;
}

// A symbol that keeps its type, as choice and $ite do, sees only the present world.
const Expression* ModalTranslation::built_in_value_in(const Expression* world,
                                                      const Expression* term) {
  bool fits = std::ranges::all_of(term->type->parameters(),
                                  [&](Type type) { return lifted(type, logic_, types_) == type; });
  std::vector<const Expression*> values;
  for (const Expression* argument : arguments_of(term))
    fits &= values.emplace_back(value_in(world, argument))->type == argument->type;
  if (!fits) {
    throw InputFailure(Status::kInappropriate,
                       "unsupported: with intensional variables, choice, description and $ite are "
                       "out of scope at types that hold $o");
  }
  return make_.apply(term->head(), values);
}

std::vector<const Expression*> ModalTranslation::arguments_in(const Expression* world,
                                                              ExpressionSpan terms) {
  std::vector<const Expression*> values;
  for (const Expression* term : terms) {
    values.push_back(is_passed_as_intension(term->type) ? intension(term, term->type->arity)
                                                        : value_in(world, term));
  }
  return values;
}

const ConnectiveUse* ModalTranslation::connective_of(const Expression* term) const {
  if (!term->head()->is_constant()) return nullptr;
  const auto found = logic_.connectives.find(term->head()->declaration);
  return found == logic_.connectives.end() ? nullptr : &found->second;
}

bool ModalTranslation::is_flexible(const Expression* term) const {
  const Expression* head = term->head();
  if (head->is_constant()) return logic_.flexible_symbols.contains(head->declaration);
  return head->kind == ExpressionKind::kVariable &&
         (is_passed_as_intension(head->type) ||
          logic_.intensional_variables.contains(head->variable));
}

const Expression* ModalTranslation::embedded_head(const Expression* term) {
  const Expression* head = term->head();
  return head->is_constant() ? make_.constant(symbols_.at(head->declaration))
                             : variables_[head->variable->level];
}

bool ModalTranslation::is_rigid(const Expression* term) const {
  return !is_quantified(term) && connective_of(term) == nullptr && !is_flexible(term) &&
         std::ranges::all_of(term->operands(), [&](auto* part) { return is_rigid(part); });
}

}  // namespace margay

#include "trusted/translate/modal/translation.h"

#include <algorithm>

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

ModalTranslation::ModalTranslation(Problem& problem, const ModalLogic& logic, Type world,
                                   const WorldIndexedSymbols& flexible, KripkeTheory& theory)
    : make_(problem), world_(world), flexible_(flexible), theory_(theory) {
  for (size_t i = 0; i < logic.modalities.size(); ++i) {
    modal_operators_[logic.modalities[i].box] = {i, ExpressionKind::kForall};
    modal_operators_[logic.modalities[i].diamond] = {i, ExpressionKind::kExists};
  }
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
  const Expression* variable = enter(binder->variable->name, binder->variable->type);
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
  const Declaration* indexed = symbol->is_constant() ? flexible_head_of(symbol) : nullptr;
  if (indexed == nullptr || leading_lambdas(meaning) != symbol->type->arity) return nullptr;
  return make_.connect(kEquals, make_.constant(indexed), intension(meaning, symbol->type->arity));
}

const Expression* ModalTranslation::intension(const Expression* term, uint32_t parameters) {
  if (parameters > 0) {
    return abstraction(term, [&](const auto* body) { return intension(body, parameters - 1); });
  }
  if (const ModalOperator* modal = modal_operator_of(term)) {
    const Expression* function = theory_.modal_operator(modal->modality, modal->quantifier);
    return make_.apply(function, intension(term->operand(1)));
  }
  if (is_quantified(term)) {
    const Expression* function = theory_.quantifier_over(term->variable->type, term->kind);
    return make_.apply(function, abstraction(term, [&](auto* body) { return intension(body); }));
  }
  // p x reads better than λw. p x w.
  const Declaration* indexed = flexible_head_of(term);
  if (indexed != nullptr &&
      std::ranges::all_of(arguments_of(term), [&](auto* part) { return is_rigid(part); })) {
    return make_.apply(make_.constant(indexed), values_in(nullptr, arguments_of(term)));
  }
  const Expression* world = enter("W", world_);
  return leave(world, value_in(world, term));
}

// A rigid term needs no world.
const Expression* ModalTranslation::value_in(const Expression* world, const Expression* term) {
  if (is_quantified(term) || modal_operator_of(term) != nullptr) {
    return make_.apply(intension(term), world);
  }
  if (flexible_head_of(term) != nullptr) return flexible_value_in(world, term);
  switch (term->kind) {
    case ExpressionKind::kConstant:
      return term;
    case ExpressionKind::kVariable:
      return variables_[term->variable->level];
    case ExpressionKind::kLambda:
      return abstraction(term, [&](const Expression* body) { return value_in(world, body); });
    case ExpressionKind::kApplication: {
      const Expression* function = value_in(world, term->head());
      return make_.apply(function, values_in(world, arguments_of(term)));
    }
    default:
      return make_.connect(term->kind, values_in(world, term->operands()));
  }
}

// The world comes after all arguments, so those that `term` lacks are abstracted.
const Expression* ModalTranslation::flexible_value_in(const Expression* world,
                                                      const Expression* term) {
  // The given arguments may have binders, whose levels count those that are added here.
  std::vector<const Expression*> lacking;
  for (Type type : term->type->parameters()) lacking.push_back(enter("X", type));
  std::vector<const Expression*> arguments = values_in(world, arguments_of(term));
  arguments.insert(arguments.end(), lacking.begin(), lacking.end());
  arguments.push_back(world);
  const Expression* value = make_.apply(make_.constant(flexible_head_of(term)), arguments);
  for (size_t i = lacking.size(); i-- > 0;) value = leave(lacking[i], value);
  return value;
}

std::vector<const Expression*> ModalTranslation::values_in(const Expression* world,
                                                           ExpressionSpan terms) {
  std::vector<const Expression*> values;
  for (const Expression* term : terms) values.push_back(value_in(world, term));
  return values;
}

const ModalTranslation::ModalOperator* ModalTranslation::modal_operator_of(
    const Expression* term) const {
  if (!term->head()->is_constant()) return nullptr;
  const auto found = modal_operators_.find(term->head()->declaration);
  return found == modal_operators_.end() ? nullptr : &found->second;
}

const Declaration* ModalTranslation::flexible_head_of(const Expression* term) const {
  if (!term->head()->is_constant()) return nullptr;
  const auto found = flexible_.find(term->head()->declaration);
  return found == flexible_.end() ? nullptr : found->second;
}

bool ModalTranslation::is_rigid(const Expression* term) const {
  return !is_quantified(term) && modal_operator_of(term) == nullptr &&
         flexible_head_of(term) == nullptr &&
         std::ranges::all_of(term->operands(), [&](auto* part) { return is_rigid(part); });
}

}  // namespace margay

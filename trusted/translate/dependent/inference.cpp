#include "trusted/translate/dependent/inference.h"

#include <algorithm>
#include <array>

#include "trusted/translate/dependent/substitution.h"

namespace margay {

DependentInference::TypeParameters DependentInference::begin(
    const std::vector<Type>& type_parameters) {
  TypeParameters parameters{type_parameters};
  for (Type variable : type_parameters) {
    sets_[variable] = parameters.sets.emplace_back(membership_.new_variable(
        "Is" + variable->name, problem_.types.arrow(variable, problem_.types.boolean())));
  }
  return parameters;
}

const DependentInference::Symbol& DependentInference::declare(const Declaration* symbol) {
  place_ = annotations_.places.at(symbol);
  Symbol entry{symbol, begin(symbol->type_parameters)};
  entry.type = translated(annotations_.of_symbols.at(symbol));
  if (!symbol->type_parameters.empty()) {
    Declaration with_sets = *symbol;
    for (size_t i = entry.parameters.sets.size(); i-- > 0;)
      with_sets.type = problem_.types.arrow(entry.parameters.sets[i]->type, with_sets.type);
    entry.declaration = problem_.declare(std::move(with_sets));
  }
  for (const auto& [family, predicate] : annotations_.families) {
    if (predicate != symbol) continue;
    families_[entry.declaration] = family->name;
    for (const DependentType* rest = entry.type; rest->domain != nullptr; rest = rest->codomain) {
      if (!has_plain_equality(rest->domain))
        refuse("types that take functions on a dependent type");
    }
  }
  return symbols_[symbol] = std::move(entry);
}

// Types.

const DependentType* DependentInference::translated(const DependentType* written) {
  if (written->members != nullptr)
    return annotations_.base(written->erased, infer(written->members).term);
  if (written->is_whole_erasure) return written;
  if (written->domain == nullptr) return unannotated(written->erased);
  const DependentType* domain = translated(written->domain);
  const Expression* x = membership_.new_variable(
      written->variable != nullptr ? written->variable->name : "X", domain->erased);
  if (written->variable != nullptr) variables_[written->variable] = {x, domain};
  context_.push_back({x, domain});
  const DependentType* codomain = translated(written->codomain);
  context_.pop_back();
  return annotations_.function(problem_.types, domain, codomain,
                               written->variable != nullptr ? x->variable : nullptr);
}

const DependentType* DependentInference::unannotated(Type type) {
  if (type->is_arrow())
    return annotations_.function(problem_.types, unannotated(type->domain()),
                                 unannotated(type->codomain()));
  if (annotations_.families.contains(type->constructor)) {
    refuse("operators, abstractions and local definitions that leave the arguments of " +
           tptp::quoted(type->constructor->name) + " unsaid");
  }
  return annotations_.base(type, sets_.contains(type) ? sets_.at(type) : nullptr);
}

// Terms.

DependentInference::Typed DependentInference::infer(const Expression* term) {
  if (term->is_constant()) return constant(term);
  if (term->kind == ExpressionKind::kVariable) return variables_.at(term->variable);
  const SourcePlace outer = place_;
  if (annotations_.places.contains(term)) place_ = annotations_.places.at(term);
  const Typed typed = term->is_binder() ? binder(term)
                      : term->kind == ExpressionKind::kApplication
                          ? application(term)
                          : Typed{connective(term), annotations_.base(term->type)};
  place_ = outer;
  return typed;
}

const Expression* DependentInference::check(const Expression* term, const DependentType* expected) {
  const Typed typed = infer(term);
  expect_equal(typed.type, expected);
  return typed.term;
}

DependentInference::Typed DependentInference::constant(const Expression* term) {
  const auto known = symbols_.find(term->declaration);
  if (known == symbols_.end()) {
    const DependentType* type = unannotated(term->type);
    if (has_outsiders(type) || !has_plain_equality(type))
      refuse("descriptions, and choices from no set, at a dependent or variable type");
    return {term, type};
  }
  const auto& [declaration, parameters, type] = known->second;
  const Expression* instance = make_.constant(declaration, term->type_arguments());
  DependentSubstitution substitution(problem_, annotations_);
  const auto written = annotations_.type_arguments.find(term);
  for (size_t i = 0; i < parameters.variables.size(); ++i) {
    const DependentType* argument = written != annotations_.type_arguments.end()
                                        ? translated(written->second[i])
                                        : unannotated(term->type_arguments()[i]);
    if (!has_plain_equality(argument))
      refuse("functions on a dependent or variable type as type arguments");
    const Expression* set = membership_.set(argument);
    substitution.put(parameters.variables[i], argument).put(parameters.sets[i]->variable, set);
    instance = membership_.applied(instance, set);
  }
  return {instance, parameters.variables.empty() ? type : substitution.of(type)};
}

DependentInference::Typed DependentInference::application(const Expression* term) {
  const Declaration* symbol = term->head()->is_constant() ? term->head()->declaration : nullptr;
  if (symbol != nullptr && symbol->notation == Notation::kConditional) return conditional(term);
  const bool is_choice = symbol != nullptr && symbol->logic == Logic::kChoice;
  Typed function = is_choice ? choice(term) : infer(term->head());
  for (const Expression* operand : term->operands().subspan(is_choice ? 2 : 1)) {
    const Expression* argument = check(operand, function.type->domain);
    function = {membership_.applied(function.term, argument),
                membership_.result_type(function.type, argument)};
  }
  return function;
}

DependentInference::Typed DependentInference::conditional(const Expression* term) {
  const Expression* condition = infer(term->operand(1)).term;
  context_.push_back({condition});
  const Typed yes = infer(term->operand(2));
  context_.back() = {make_.negation(condition)};
  const Expression* no = check(term->operand(3), yes.type);
  context_.pop_back();
  return {make_.apply(term->head(), std::array{condition, yes.term, no}), yes.type};
}

// Choice gives a member of the type even from the empty set, so the type must have one.
DependentInference::Typed DependentInference::choice(const Expression* term) {
  using enum ExpressionKind;
  const Typed predicate = infer(term->operand(1));
  const DependentType* type = predicate.type->domain;
  if (!has_outsiders(type)) return {make_.apply(term->head(), predicate.term), type};
  const Expression* x = membership_.new_variable("X", type->erased);
  const Expression* is_member = membership_.of(x, type);
  claim(make_.bind(kExists, x->variable, is_member), "the type of this choice has a member");
  const Expression* wanted = make_.bind(
      kLambda, x->variable, make_.connect(kAnd, is_member, make_.apply(predicate.term, x)));
  return {make_.apply(chooser(type->erased), std::array{membership_.set(type), wanted}), type};
}

const Expression* DependentInference::chooser(Type type) {
  Types& types = problem_.types;
  Type declared_at = type->polymorphic ? types.variable("A") : type;
  Type sets = types.arrow(declared_at, types.boolean());
  Type wanted = types.arrow(std::array{sets, sets}, declared_at);
  auto found = std::ranges::find(choosers_, wanted, &Declaration::type);
  if (found == choosers_.end()) {
    found = choosers_.insert(
        found, problem_.declare(
                   {.name = "choose_" + type_in_a_name(declared_at),
                    .type_parameters = std::vector<Type>(type->polymorphic ? 1 : 0, declared_at),
                    .type = wanted}));
  }
  return make_.constant(*found, {&type, (*found)->type_parameters.size()});
}

DependentInference::Typed DependentInference::binder(const Expression* term) {
  const auto written = annotations_.of_variables.find(term->variable);
  const DependentType* range = written != annotations_.of_variables.end()
                                   ? translated(written->second)
                                   : unannotated(term->variable->type);
  const Expression* x = membership_.new_variable(term->variable->name, range->erased);
  context_.push_back(variables_[term->variable] = {x, range});
  const Typed body = infer(term->body());
  context_.pop_back();
  if (term->kind != ExpressionKind::kLambda)
    return {membership_.quantified(term->kind, x, range, body.term), body.type};
  return {make_.bind(term->kind, x->variable, body.term),
          annotations_.function(problem_.types, range, body.type, x->variable)};
}

// An operand need make sense only where those before it leave the outcome open.
const Expression* DependentInference::connective(const Expression* term) {
  using enum ExpressionKind;
  std::vector<const Expression*> parts(term->operands().begin(), term->operands().end());
  if (term->kind == kEquals || term->kind == kNotEquals || term->kind == kDistinct) {
    const Typed first = infer(parts[0]);
    parts[0] = first.term;
    for (size_t i = 1; i < parts.size(); ++i) parts[i] = check(parts[i], first.type);
    if (has_plain_equality(first.type)) return make_.connect(term->kind, parts);
    const Expression* equality = membership_.equality(parts[0], parts[1], first.type);
    return term->kind == kEquals ? equality : make_.negation(equality);
  }
  const size_t outer = context_.size();
  for (size_t i = 0; i < parts.size(); ++i) {
    const Expression*& part = parts[term->kind == kImpliedBy ? 1 - i : i];
    part = infer(part).term;
    if (term->kind == kOr || term->kind == kNor)
      context_.push_back({make_.negation(part)});
    else if (term->kind != kIff && term->kind != kXor)
      context_.push_back({part});
  }
  context_.resize(outer);
  return make_.connect(term->kind, parts);
}

// Obligations.

void DependentInference::expect_equal(const DependentType* found, const DependentType* expected) {
  if (found == expected) return;
  if (found->domain == nullptr) {
    if (found->members != nullptr)
      expect_equal(found->members, expected->members, type_in_a_name(found->erased));
    return;
  }
  expect_equal(found->domain, expected->domain);
  const Expression* x = membership_.new_variable("X", found->domain->erased);
  context_.push_back({x, found->domain});
  expect_equal(membership_.result_type(found, x), membership_.result_type(expected, x));
  context_.pop_back();
}

void DependentInference::expect_equal(const Expression* found, const Expression* expected,
                                      const std::string& family) {
  if (are_same_terms(found, expected)) return;
  if (!is_family(found) || !are_same_terms(found->head(), expected->head()) ||
      found->count != expected->count) {
    return claim(make_.connect(ExpressionKind::kEquals, found, expected),
                 "the two types " + tptp::quoted(family) + " here have equal arguments");
  }
  for (size_t i = 1; i < found->count; ++i)
    expect_equal(found->operand(i), expected->operand(i), families_.at(found->head()->declaration));
}

void DependentInference::claim(const Expression* formula, const std::string& cause) {
  for (size_t i = context_.size(); i-- > 0;) {
    const auto [term, type] = context_[i];
    formula = type == nullptr
                  ? make_.connect(ExpressionKind::kImplies, term, formula)
                  : membership_.quantified(ExpressionKind::kForall, term, type, formula);
  }
  const auto is_same = [&](const Claim& earlier) {
    return are_same_terms(earlier.formula, formula);
  };
  if (std::ranges::none_of(claims_, is_same)) claims_.push_back({formula, place_, cause});
}

bool DependentInference::is_family(const Expression* set) const {
  return set->head()->is_constant() && families_.contains(set->head()->declaration);
}

void DependentInference::refuse(const std::string& construct) const {
  const std::string message = construct + " are out of scope";
  if (place_.source == nullptr)
    throw InputFailure(Status::kInappropriate, "unsupported: " + message);
  place_.source->fail(Status::kInappropriate, place_.offset, message);
}

}  // namespace margay

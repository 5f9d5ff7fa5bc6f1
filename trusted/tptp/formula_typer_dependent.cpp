// Types that hold terms. They are read here and erased; dependent_annotations.h keeps the rest.
#include <string>

#include "trusted/tptp/formula_typer.h"

namespace margay::tptp {

void FormulaTyper::allow_dependent_types(DependentAnnotations& annotations) {
  annotations_ = &annotations;
  scope_.read_types_with([this](const Syntax& syntax) { return dependent_type(syntax)->erased; });
}

void FormulaTyper::declare_dependent(const Syntax& typing) {
  const Meaning& word = scope_.meaning(typing);
  Telescope telescope{.takes_types = true,
                      .family = Scope::declares_type(typing) ? word.constructor : nullptr};
  const Binders::Mark outer = binders_.mark();
  const DependentType* type = dependent_type(typing.child(0), telescope);
  binders_.leave(outer);
  const Declaration* symbol =
      telescope.family == nullptr
          ? scope_.declare_constant(typing, {telescope.parameters, type->erased})
          : declare_symbol(problem_, "is_" + telescope.family->name, type->erased,
                           telescope.parameters);
  const bool is_new = annotations_->of_symbols.emplace(symbol, type).second &&
                      (telescope.family == nullptr ||
                       annotations_->families.emplace(telescope.family, symbol).second);
  if (!is_new)
    scope_.fail(typing, quoted(scope_.text(typing)) + " was declared before, in other words");
  annotations_->places[symbol] = {scope_.statement().source, typing.offset};
}

const DependentType* FormulaTyper::dependent_type(const Syntax& syntax) {
  Telescope none;
  return dependent_types_[&syntax] = dependent_type(syntax, none);
}

const DependentType* FormulaTyper::dependent_type(const Syntax& syntax, Telescope& telescope) {
  if (syntax.is(SyntaxKind::kBinder, TokenKind::kForallType))
    return product_type(syntax.all_but_last(), syntax.last(), telescope);
  if (syntax.is_word(SyntaxStore::kTType) && telescope.family != nullptr) {
    const DependentType whole{.erased = types_.base(telescope.family, telescope.parameters),
                              .is_whole_erasure = true};
    return annotations_->function(types_, &annotations_->types.emplace_back(whole),
                                  annotations_->base(types_.boolean()));
  }
  std::vector<const Syntax*> written;
  const Syntax& result = split_arrows(syntax, written);
  if (written.empty()) return family_member(syntax);
  std::vector<const DependentType*> domains;
  for (const Syntax* domain : written) {
    if (domain->is_word(SyntaxStore::kTType) && telescope.family != nullptr) {
      bind_type_parameter(*domain, "T_" + std::to_string(telescope.parameters.size() + 1),
                          telescope);
    } else {
      telescope.takes_types = false;
      domains.push_back(dependent_type(*domain));
    }
  }
  const DependentType* type = dependent_type(result, telescope);
  for (size_t i = domains.size(); i-- > 0;) type = annotations_->function(types_, domains[i], type);
  return type;
}

const DependentType* FormulaTyper::product_type(SyntaxSpan typings, const Syntax& rest,
                                                Telescope& telescope) {
  if (typings.empty()) return dependent_type(rest, telescope);
  const Syntax& typing = *typings[0];
  if (typing.count == 0) scope_.fail(typing, "a variable of !> needs its type");
  if (typing.child(0).is_word(SyntaxStore::kTType)) {
    if (scope_.meaning(typing).type_variable != nullptr)
      scope_.fail(typing, "the type variable " + quoted(scope_.text(typing)) + " is bound twice");
    bind_type_parameter(typing, scope_.text(typing), telescope);
    scope_.bind(typing.word, nullptr, telescope.parameters.back());
    return product_type(typings.subspan(1), rest, telescope);
  }
  telescope.takes_types = false;
  const DependentType* domain = dependent_type(typing.child(0));
  const Binders::Mark outer = binders_.mark();
  const BoundVariable* variable = binders_.bind_variable(typing, domain->erased);
  const DependentType* codomain = product_type(typings.subspan(1), rest, telescope);
  binders_.leave(outer);
  return annotations_->function(types_, domain, codomain, variable);
}

void FormulaTyper::bind_type_parameter(const Syntax& at, std::string_view name,
                                       Telescope& telescope) {
  if (!telescope.takes_types)
    scope_.refuse(at, "type parameters that do not come first in a declaration");
  scope_.add_type_parameter(at, name, telescope.parameters);
}

const DependentType* FormulaTyper::family_member(const Syntax& syntax) {
  if (syntax.kind == SyntaxKind::kList) scope_.refuse(syntax, "tuples beside dependent types");
  const Spine spine(syntax);
  const bool is_named = spine.head->kind == SyntaxKind::kWord;
  const auto family =
      annotations_->families.find(is_named ? scope_.meaning(*spine.head).constructor : nullptr);
  if (family == annotations_->families.end()) {
    if (is_named && !spine.arguments.empty() &&
        scope_.meaning(*spine.head).constructor != nullptr) {
      scope_.fail(syntax,
                  "the type " + quoted(scope_.text(*spine.head)) +
                      " takes no arguments, or is not declared yet",
                  "with dependent types, a declaration comes before those that use it");
    }
    return annotations_->base(scope_.named_type(syntax));
  }
  const size_t type_count = family->second->type_parameters.size();
  const size_t count = type_count + family->second->type->arity - 1;
  if (spine.arguments.size() != count) {
    scope_.fail(syntax, "the type " + quoted(family->first->name) + " takes " +
                            std::to_string(count) + " arguments, not " +
                            std::to_string(spine.arguments.size()));
  }
  const Expression* predicate = instance(family->second, spine.arguments.first(type_count));
  const std::vector<Type> parameters = predicate->type->parameters();
  Terms indices;
  for (const Syntax* index : spine.arguments.subspan(type_count))
    indices.push_back(check(*index, parameters[indices.size()]));
  return annotations_->base(parameters.back(), placed(syntax, make_.apply(predicate, indices)));
}

void FormulaTyper::bind_typed(const Syntax& typing, Type type) {
  const BoundVariable* variable = binders_.bind_variable(typing, type);
  if (annotations_ != nullptr && typing.count > 0)
    annotations_->of_variables[variable] = dependent_types_.at(&typing.child(0));
}

const Expression* FormulaTyper::instance(const Declaration* symbol, SyntaxSpan types) {
  const Expression* constant = make_.constant(symbol, scope_.type_arguments(types));
  if (annotations_ == nullptr) return constant;
  for (const Syntax* type : types)
    annotations_->type_arguments[constant].push_back(dependent_types_.at(type));
  return constant;
}

const Expression* FormulaTyper::placed(const Syntax& syntax, const Expression* expression) {
  if (annotations_ != nullptr && !expression->operands().empty())
    annotations_->places[expression] = {scope_.statement().source, syntax.offset};
  return expression;
}

}  // namespace margay::tptp

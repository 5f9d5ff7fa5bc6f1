// Types one formula at a time. An `expected` type is a hint for what is overloaded or undeclared,
// and may be null; only check() enforces it.
#pragma once

#include <absl/functional/function_ref.h>

#include <cstddef>
#include <map>
#include <set>
#include <span>
#include <vector>

#include "trusted/problem/expression.h"
#include "trusted/tptp/background.h"
#include "trusted/tptp/binders.h"
#include "trusted/tptp/dependent_annotations.h"
#include "trusted/tptp/implicit_symbols.h"
#include "trusted/tptp/modal_reader.h"
#include "trusted/tptp/polymorphism.h"
#include "trusted/tptp/prenex_sign.h"
#include "trusted/tptp/scope.h"

namespace margay::tptp {

class FormulaTyper {
 public:
  FormulaTyper(Problem& problem, Scope& scope, Background& background, ModalReader& modal,
               const ReadLimits& limits);

  // The scope must have entered `statement`. Throws InputFailure.
  void add(const Statement& statement);
  // From now on types may hold terms, and `annotations` gets what their erasure loses.
  void allow_dependent_types(DependentAnnotations& annotations);
  void declare_dependent(const Syntax& typing);  // A symbol, or a type constructor with parameters.
  const Expression* term(const Syntax& syntax) { return infer(syntax, nullptr); }
  // The formula `body` below a binder for each of `variables`, which has a value in each world.
  const Expression* over_propositions(ExpressionKind binder, SyntaxSpan variables,
                                      const Syntax& body);

 private:
  // An application being read: `function` has taken all arguments but `rest`.
  struct Partial {
    const Expression* function;
    SyntaxSpan rest;
    const Expression* first = nullptr;  // The first of `rest`, if it had to be read early.
  };

  // Connectives, equations and binders: formula_typer.cpp.
  static ExpressionKind connective_of_token(TokenKind token);
  Wording kept(const Wording& wording);
  const Expression* check(const Syntax& syntax, Type expected, PrenexSign sign = PrenexSign::kNone);
  // `whole` is the application or equation that `syntax` is a part of, if any.
  void require_type(const Syntax& syntax, const Expression* expression, Type expected,
                    const Syntax* whole = nullptr) const;
  [[noreturn]] void fail_on_mismatch(const Syntax& syntax, Type found, Type expected,
                                     const Syntax* whole) const;
  const Expression* infer(const Syntax& syntax, Type expected, PrenexSign sign = PrenexSign::kNone);
  const Expression* connective(const Syntax& syntax, PrenexSign sign);
  const Expression* equation(const Syntax& syntax, PrenexSign sign);
  bool names_only_a_type(const Syntax& syntax);
  [[noreturn]] void fail_on_type(const Syntax& syntax) const;
  // An abstraction binds its leading type variables to `types`.
  const Expression* binder(const Syntax& syntax, Type expected, PrenexSign sign,
                           std::span<const Type> types = {});
  const Expression* selector(bool is_choice, Type type);
  // `term` applied to `types`, which are all that it awaits, or none.
  const Expression* at_types(const Syntax& term, std::span<const Type> types, Type expected);

  // Applications and their heads: formula_typer_applications.cpp.
  const Expression* application(const Syntax& syntax, Type expected);
  [[noreturn]] void fail_on_extra_argument(const Syntax& whole, const Syntax& argument,
                                           Type type) const;
  Partial head(const Syntax& syntax, SyntaxSpan arguments, Type expected);
  Partial compound_head(const Syntax& syntax, SyntaxSpan arguments);
  Partial undeclared(const Syntax& syntax, SyntaxSpan arguments, Type expected);

  // Local definitions and tuples: formula_typer_let.cpp.
  using Terms = std::vector<const Expression*>;
  // Each of the bodies, with the definitions around it.
  Terms let(const Syntax& syntax, absl::FunctionRef<Terms()> read_bodies);
  Terms local_values(SyntaxSpan typings, SyntaxSpan definitions);
  const Expression* local_definition(const Syntax& definition, Type type);
  const Expression* tuple(const Syntax& syntax);
  Terms components(const Syntax& syntax, std::span<const Type> types);
  void count_copies(const Syntax& syntax, size_t size_before, size_t count);

  // Dependent types: formula_typer_dependent.cpp. In other problems the last three note nothing.
  // What a declaration's type may still bind, and what it declares.
  struct Telescope {
    std::vector<Type> parameters;
    bool takes_types = false;
    const TypeConstructor* family = nullptr;
  };
  const DependentType* dependent_type(const Syntax& syntax, Telescope& telescope);
  const DependentType* dependent_type(const Syntax& syntax);
  const DependentType* product_type(SyntaxSpan typings, const Syntax& rest, Telescope& telescope);
  const DependentType* family_member(const Syntax& syntax);
  void bind_type_parameter(const Syntax& at, std::string_view name, Telescope& telescope);
  void bind_typed(const Syntax& typing, Type type);
  const Expression* instance(const Declaration* symbol, SyntaxSpan types);
  const Expression* placed(const Syntax& syntax, const Expression* expression);

  // Non-classical connectives: formula_typer_modal.cpp.
  Partial modal_head(const Syntax& syntax, SyntaxSpan arguments);
  const Expression* nominal(const Syntax& word);

  // The heads whose meaning TPTP fixes: formula_typer_built_ins.cpp.
  const Expression* number(const Syntax& word, const char* type_name);
  Partial defined_word(const Syntax& syntax, SyntaxSpan arguments, Type expected);
  // The type of an overloaded operator's first argument, given or not.
  Type first_parameter(const Syntax& syntax, const Expression* first, Type expected) const;
  Partial conditional(const Syntax& syntax, SyntaxSpan arguments, Type expected);
  const Expression* distinct(const Syntax& syntax, SyntaxSpan arguments);
  // A large $distinct of constants, or a conjunction of such, left unexpanded. Null for all else.
  const Expression* groups(const Syntax& syntax);
  const Expression* group(const Syntax& syntax);
  void count_distinct_terms(const Syntax& syntax, size_t count);
  Partial operator_term(const Syntax& syntax, SyntaxSpan arguments, Type expected);

  Problem& problem_;
  Types& types_;
  Expressions make_;
  Scope& scope_;
  Background& background_;
  ModalReader& modal_;
  const ReadLimits& limits_;
  Binders binders_;
  Polymorphism polymorphism_;
  ImplicitSymbols implicit_;
  std::set<const Expression*> world_variables_;  // Those of $$bind.
  size_t size_ = 0;  // Subterms read so far, with those that $distinct repeats.
  size_t distinct_terms_ = 0;
  size_t copied_terms_ = 0;
  DependentAnnotations* annotations_ = nullptr;
  std::map<const Syntax*, const DependentType*> dependent_types_;
  std::vector<const Expression*> pending_;  // Operands of the expressions being made.
};

}  // namespace margay::tptp

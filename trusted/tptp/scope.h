// What each word means at a point of the input, and the reading of types and declarations.
#pragma once

#include <functional>
#include <map>
#include <string>
#include <string_view>
#include <utility>
#include <vector>

#include "trusted/problem/expression.h"
#include "trusted/tptp/background.h"
#include "trusted/tptp/limits.h"
#include "trusted/tptp/syntax.h"

namespace margay::tptp {

struct Meaning {
  const TypeConstructor* constructor = nullptr;
  const Declaration* symbol = nullptr;
  const Expression* constant = nullptr;  // A monomorphic symbol, once it has been used.
  // At most one of these is set, by the innermost binder of the word.
  const Expression* variable = nullptr;
  Type type_variable = nullptr;
};

struct TypeScheme {
  std::vector<Type> parameters;
  Type type = nullptr;
};

// An application seen as one head with all its arguments, however it was bracketed.
class Spine {
 public:
  explicit Spine(const Syntax& syntax);
  Spine(const Spine&) = delete;
  Spine& operator=(const Spine&) = delete;

  const Syntax* head;
  SyntaxSpan arguments;

 private:
  std::vector<const Syntax*> joined_;
};

// Every function throws InputFailure at what is ill-typed or out of scope.
class Scope {
 public:
  Scope(Problem& problem, const SyntaxStore& store, Background& background,
        const ReadLimits& limits);

  // Says which statement the calls that follow are about.
  void enter(const Statement& statement) {
    statement_ = &statement;
    is_reworded_ = false;
  }
  const Statement& statement() const { return *statement_; }

  // The statement's text would not mean the same beside the declarations that Margay prints.
  void note_rewording() { is_reworded_ = true; }
  bool is_reworded() const { return is_reworded_; }

  // Of a word that is declared at several arities, the symbol that takes `count` arguments, types
  // included. Null for any other word.
  const Declaration* overload(const Syntax& word, size_t count);

  Meaning& meaning(const Syntax& word) { return meanings_[word.word]; }
  std::string_view text(const Syntax& word) const { return store_.text(word.word); }

  // Bindings last until unbind() is given a mark from before them.
  size_t mark() const { return shadowed_.size(); }
  void bind(WordId word, const Expression* variable, Type type_variable = nullptr);
  void unbind(size_t mark);

  // Whether a kTyping declares a type constructor or a type variable, rather than a term.
  static bool declares_type(const Syntax& typing);
  // Its arity counts the types that it takes, and no terms.
  void declare_constructor(const Syntax& typing);
  const Declaration* declare_constant(const Syntax& typing) {
    return declare_constant(typing, scheme(typing.child(0)));
  }
  const Declaration* declare_constant(const Syntax& typing, TypeScheme declared);
  // Fails if the language itself gives the word of `typing` its meaning.
  void check_declarable(const Syntax& typing) const;

  // Adds the type variable `name` to `parameters`, and returns it.
  Type add_type_parameter(const Syntax& at, std::string_view name, std::vector<Type>& parameters);

  bool is_type(const Syntax& syntax);
  Type type(const Syntax& syntax);
  // From now on, type() leaves its work to `reader`.
  void read_types_with(std::function<Type(const Syntax&)> reader) {
    type_reader_ = std::move(reader);
  }
  Type named_type(const Syntax& syntax);
  // The arguments of a type constructor or a polymorphic symbol.
  std::vector<Type> type_arguments(SyntaxSpan arguments);

  // A statement that has made $o a sort, if any has. One that is not omitted, if there is one.
  const Statement* passes_truth_as_type() const { return passes_truth_; }

  [[noreturn]] void fail(const Syntax& at, std::string_view message,
                         std::string_view hint = {}) const;
  [[noreturn]] void refuse(const Syntax& at, std::string_view construct) const;
  [[noreturn]] void fail_on_limit(const Syntax& at, std::string_view message) const;

 private:
  struct Shadowed {
    WordId word;
    const Expression* variable;
    Type type_variable;
  };

  TypeScheme scheme(const Syntax& syntax);
  Type function_type(const Syntax& arrow);
  Type defined_type(const Syntax& word);
  void check_object_type(const Syntax& typing, const TypeScheme& declared) const;

  Problem& problem_;
  Types& types_;
  const SyntaxStore& store_;
  Background& background_;
  const ReadLimits& limits_;
  const Statement* statement_ = nullptr;
  const Statement* passes_truth_ = nullptr;
  std::vector<Meaning> meanings_;
  std::vector<Shadowed> shadowed_;
  std::map<std::pair<WordId, size_t>, const Declaration*> overloads_;
  std::function<Type(const Syntax&)> type_reader_;
  bool is_reworded_ = false;
};

// Splits a > (b * c) > d into the parameters a, b, c and the returned result d.
const Syntax& split_arrows(const Syntax& syntax, std::vector<const Syntax*>& parameters);

// Whether a declaration's type binds a term, or is that of a type constructor that takes one.
bool is_dependent(const Syntax& typing);

// Advice if `syntax` is a kBareEquation or an application that holds one; otherwise empty.
std::string_view bare_equation_hint(const Syntax& syntax);

// `type` in THF, for a message.
std::string describe(Type type);

}  // namespace margay::tptp

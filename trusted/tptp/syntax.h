// What the parser makes: untyped trees, one shape for terms, formulas and types in every dialect.
#pragma once

#include <cstdint>
#include <memory>
#include <span>
#include <string_view>

#include "trusted/problem/problem.h"
#include "trusted/tptp/lexer.h"

namespace margay::tptp {

enum class Dialect : uint8_t { kThf, kTff, kFof, kCnf };

// Words are numbered densely, so that later stages look them up by index.
using WordId = uint32_t;

// clang-format off
enum class SyntaxKind : uint8_t {
  kWord,         // A symbol, variable, number or distinct object.
  kOperator,     // A connective or quantifier used as a term.
  kApplication,  // The head, then the arguments: f @ a or f(a).
  kConnective,   // Its operands. The > and * of types too.
  kBinder,       // A kTyping per variable, then the body.
  kTyping,       // A word, and its type unless it is a variable that has none.
  kEquation,     // Both sides of = or !=.
  kBareEquation, // The same beside an @, without parentheses: f @ X = a is f @ (X = a).
  kDefinition,   // Both sides of := or ==.
  kLet,          // A kTyping per symbol, as many kDefinitions, then the body.
  kModal,        // A non-classical connective, by the word of its long form. Its index, if it has
                 // one, and then a kDefinition for each parameter.
  kList,         // The items between [ and ]: a tuple, or a list in a logic specification.
};
// clang-format on

struct Syntax;
using SyntaxSpan = std::span<const Syntax* const>;

struct alignas(void*) Syntax {
  SyntaxKind kind = SyntaxKind::kWord;
  TokenKind token = TokenKind::kEnd;  // Which sort of word, or which operator.
  uint32_t offset = 0;
  WordId word = 0;
  uint32_t count = 0;

  SyntaxSpan children() const { return {reinterpret_cast<const Syntax* const*>(this + 1), count}; }
  const Syntax& child(size_t i) const { return *children()[i]; }
  const Syntax& last() const { return *children().back(); }
  SyntaxSpan all_but_last() const { return children().first(count - 1); }
  bool is(SyntaxKind wanted, TokenKind with) const { return kind == wanted && token == with; }
  bool is_variable() const { return is(SyntaxKind::kWord, TokenKind::kUpperWord); }
  bool is_word(WordId id) const { return kind == SyntaxKind::kWord && word == id; }
};

// Of an annotated formula. The integer 1 and the word '1' are different names.
struct FormulaName {
  std::string_view text;  // Without quotes or escapes.
  bool is_integer = false;

  // NOLINTNEXTLINE(modernize-use-nullptr): the 0 is in the comparison that the compiler writes.
  auto operator<=>(const FormulaName&) const = default;
};

// An annotated formula. It is a declaration if its body is a kTyping.
struct Statement {
  const Source* source = nullptr;
  Dialect dialect = Dialect::kThf;
  Role role = Role::kAxiom;
  FormulaName name;
  const Syntax* body = nullptr;
  Wording wording;           // With the brackets and quotes that TPTP asks for; else without text.
  std::string_view subrole;  // Points into the source: what follows the '-' in axiom-local.
  bool is_omitted = false;   // By the selection of an include. See selections.h.
  bool is_usually_local = false;  // In a modal logic, by the role that the file gives it.
  std::string_view regrouped;     // The first part that lacked brackets, with them.
  // See goals.h.
  std::string_view goal;
  bool is_unproved_lemma = false;
  bool is_set_aside = false;

  bool is_declaration() const { return body->kind == SyntaxKind::kTyping; }
  bool is_logic_specification() const { return body->kind == SyntaxKind::kDefinition; }
  bool is_formula() const { return !is_declaration() && !is_logic_specification(); }
};

// Owns the trees and the words of all files of a problem.
class SyntaxStore {
 public:
  // The words that the reader itself gives a meaning.
  enum : WordId {
    kO,
    kOType,
    kI,
    kIType,
    kTType,
    kInt,
    kRat,
    kReal,
    kTrue,
    kFalse,
    kIte,
    kLet,
    kDistinct
  };

  SyntaxStore();
  ~SyntaxStore();
  SyntaxStore(const SyntaxStore&) = delete;
  SyntaxStore& operator=(const SyntaxStore&) = delete;

  // 'a' and a are the same word, while 'X' and X, or '$i' and $i, are not.
  WordId intern(const Token& token);
  std::string_view text(WordId word) const;
  size_t word_count() const;
  // What a name says, without its quotes and escapes. A distinct object keeps them.
  std::string_view unquoted(const Token& token);

  const Syntax* make(Syntax node, SyntaxSpan children = {});

  std::string_view copy(std::string_view text) { return pool_.copy(text); }

  bool has_type_variables() const { return has_type_variables_; }

 private:
  struct Words;
  Pool pool_;
  std::unique_ptr<Words> words_;
  bool has_type_variables_ = false;
};

}  // namespace margay::tptp

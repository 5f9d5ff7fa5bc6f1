// Splits a source into TPTP's tokens.
#pragma once

#include <cstdint>
#include <string_view>

#include "trusted/tptp/source.h"

namespace margay::tptp {

// The parser tests for ranges of these, so their order matters.
// clang-format off
enum class TokenKind : uint8_t {
  kEnd,
  kLowerWord, kUpperWord, kQuoted, kDollarWord, kDistinctObject, kInteger, kRational, kReal,
  kOpen, kClose, kOpenList, kCloseList, kComma, kColon, kStop, kAssign, kMinus,
  kNot, kAnd, kOr, kImplies, kImpliedBy, kIff, kXor, kNor, kNand, kEquals, kNotEquals,
  kApply, kArrow, kStar,
  kForall, kExists, kLambda, kChoice, kDescription, kForallType,
  kForallTerm, kExistsTerm, kChoiceTerm, kDescriptionTerm, kEqualsTerm,
  // Of non-classical logics: [.] <.> [# <# { } == #
  kBox, kDiamond, kOpenBox, kOpenDiamond, kOpenBrace, kCloseBrace, kIdentical, kHash,
  // Of constructs that are out of scope.
  kExistsType, kPlus, kSubtype, kSequent, kOtherShortConnective,
};
// clang-format on

constexpr bool is_infix(TokenKind kind) {
  return kind >= TokenKind::kAnd && kind <= TokenKind::kStar;
}

struct Token {
  TokenKind kind = TokenKind::kEnd;
  uint32_t offset = 0;
  std::string_view text;  // As written, quotes included.

  uint32_t end() const { return offset + static_cast<uint32_t>(text.size()); }
};

// For one of + - * / < > that stands between two terms. Throws InputFailure.
[[noreturn]] void fail_on_infix(const Source& source, uint32_t offset);

class Lexer {
 public:
  explicit Lexer(const Source& source) : source_(source), next_(source.text.c_str()) {}

  // Throws InputFailure at text that is no token.
  Token next();

 private:
  void skip_layout();
  TokenKind scan();
  TokenKind scan_word(TokenKind kind);
  TokenKind scan_quoted(TokenKind kind);
  TokenKind scan_number();
  TokenKind scan_operator();
  void skip_digits();

  std::string_view rest(const char* from) const;
  [[noreturn]] void fail(const char* at, std::string_view message,
                         std::string_view hint = {}) const;
  [[noreturn]] void fail_on_character() const;

  const Source& source_;
  const char* next_;  // The text's final zero byte stops every loop.
};

}  // namespace margay::tptp

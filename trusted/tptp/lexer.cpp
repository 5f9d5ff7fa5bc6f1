#include "trusted/tptp/lexer.h"

#include <absl/strings/str_cat.h>

#include <algorithm>
#include <array>
#include <cstring>

#include "trusted/tptp/encoding.h"

namespace margay::tptp {
namespace {

constexpr bool is_digit(char c) { return c >= '0' && c <= '9'; }
constexpr bool is_lower(char c) { return c >= 'a' && c <= 'z'; }
constexpr bool is_upper(char c) { return c >= 'A' && c <= 'Z'; }

constexpr auto kWordCharacters = [] {
  std::array<bool, 256> table{};
  for (char c = '0'; c <= 'z'; ++c) {
    table[static_cast<uint8_t>(c)] = is_digit(c) || is_lower(c) || is_upper(c) || c == '_';
  }
  return table;
}();

struct OperatorSpelling {
  std::string_view text;
  TokenKind kind;
};

// Grouped by first character, and each before those that are a prefix of it.
// clang-format off
constexpr auto kOperators = [] {
  using enum TokenKind;
  return std::to_array<OperatorSpelling>({
      {"(.)", kOtherShortConnective}, {"(", kOpen}, {")", kClose},
      {"[.]", kBox}, {"[#", kOpenBox}, {"[", kOpenList}, {"]", kCloseList},
      {"{.}", kOtherShortConnective}, {"{", kOpenBrace}, {"}", kCloseBrace},
      {",", kComma}, {".", kStop}, {":=", kAssign}, {":", kColon},
      {"&", kAnd}, {"|", kOr}, {"~|", kNor}, {"~&", kNand}, {"~", kNot},
      {"=>", kImplies}, {"==", kIdentical}, {"=", kEquals},
      {"<=>", kIff}, {"<=", kImpliedBy}, {"<~>", kXor}, {"<<", kSubtype},
      {"<.>", kDiamond}, {"<#", kOpenDiamond},
      {"!=", kNotEquals}, {"!>", kForallType}, {"!!", kForallTerm}, {"!", kForall},
      {"?*", kExistsType}, {"?\?", kExistsTerm}, {"?", kExists},
      {"@@+", kChoiceTerm}, {"@@-", kDescriptionTerm}, {"@+", kChoice}, {"@-", kDescription},
      {"@=", kEqualsTerm}, {"@", kApply},
      {"^", kLambda}, {">", kArrow}, {"*", kStar}, {"+", kPlus}, {"#", kHash},
      {"-->", kSequent}, {"-", kMinus},
  });
}();
// clang-format on

// By character, where its group in kOperators starts.
constexpr auto kFirstOperator = [] {
  std::array<uint8_t, 256> table{};
  table.fill(kOperators.size());
  for (uint8_t i = kOperators.size(); i-- > 0;) {
    table[static_cast<uint8_t>(kOperators[i].text[0])] = i;
  }
  return table;
}();

bool is_written_at(const char* text, std::string_view spelling) {
  return std::ranges::all_of(spelling, [&](char c) { return *text++ == c; });
}

}  // namespace

void fail_on_infix(const Source& source, uint32_t offset) {
  const char sign = source.text[offset];
  const size_t place = std::string_view("+-*/<>").find(sign);
  constexpr std::array kWords = {"plus", "minus", "times", "divide", "less", "greater"};
  constexpr std::array kBuiltIns = {"$sum",      "$difference", "$product",
                                    "$quotient", "$less",       "$greater"};
  source.fail(Status::kSyntaxError, offset,
              absl::StrCat("TPTP has no infix operator '", std::string(1, sign), "'"),
              absl::StrCat("write ", kWords.at(place), "(X,Y) for a symbol of your own, or ",
                           kBuiltIns.at(place), "(X,Y) for numbers in tff"));
}

Token Lexer::next() {
  skip_layout();
  const char* start = next_;
  const TokenKind kind = scan();
  return {kind, static_cast<uint32_t>(start - source_.text.data()), {start, next_}};
}

void Lexer::skip_layout() {
  const char* at = next_;
  while (true) {
    while (*at == ' ' || (*at >= '\t' && *at <= '\r')) ++at;
    if (*at == '%') {
      at += std::strcspn(at, "\r\n");
    } else if (*at == '/' && at[1] == '*') {
      const size_t length = rest(at).find("*/", 2);
      if (length == std::string_view::npos) fail(at, "this comment is never closed by '*/'");
      at += length + 2;
    } else if (static_cast<uint8_t>(*at) >= 0x80 && unusual_space_length(rest(at)) > 0) {
      at += unusual_space_length(rest(at));
    } else {
      next_ = at;
      return;
    }
  }
}

TokenKind Lexer::scan() {
  const char first = *next_;
  if (is_lower(first)) return scan_word(TokenKind::kLowerWord);
  if (is_upper(first)) return scan_word(TokenKind::kUpperWord);
  if (is_digit(first)) return scan_number();
  switch (first) {
    case '\0':
      return TokenKind::kEnd;
    case '$':
      if (next_[1] == '$') ++next_;
      return scan_word(TokenKind::kDollarWord);
    case '\'':
      return scan_quoted(TokenKind::kQuoted);
    case '"':
      return scan_quoted(TokenKind::kDistinctObject);
    case '`':
      if (!is_upper(next_[1])) fail_on_character();
      return scan_word(TokenKind::kQuoted);
    case '+':
    case '-':
      return is_digit(next_[1]) ? scan_number() : scan_operator();
    default:
      return scan_operator();
  }
}

TokenKind Lexer::scan_word(TokenKind kind) {
  // Exporters put a $ inside names, where TPTP gives it no meaning.
  const bool takes_dollar = kind == TokenKind::kLowerWord || kind == TokenKind::kUpperWord;
  const char* at = next_ + 1;
  while (kWordCharacters[static_cast<uint8_t>(*at)] || (takes_dollar && *at == '$')) ++at;
  next_ = at;
  return kind;
}

TokenKind Lexer::scan_quoted(TokenKind kind) {
  const char* start = next_;
  const char quote = *next_++;
  for (; *next_ != quote; ++next_) {
    if (*next_ == '\0' || *next_ == '\n' || *next_ == '\r') {
      for (next_ = start; *next_ != '\0' && *next_ != '\n' && *next_ != '\r'; ++next_) {
        if (starts_with_typographic_quote(rest(next_))) fail_on_character();
      }
      fail(start, "this quotation is not closed on its line");
    }
    if (*next_ != '\\') continue;
    if (next_[1] != quote && next_[1] != '\\') {
      fail(next_, "in quotes, a backslash must be followed by the quote or by a backslash");
    }
    ++next_;
  }
  if (++next_ == start + 2 && kind == TokenKind::kQuoted) fail(start, "a name cannot be empty");
  return kind;
}

void Lexer::skip_digits() {
  while (is_digit(*next_)) ++next_;
}

TokenKind Lexer::scan_number() {
  ++next_;
  skip_digits();
  TokenKind kind = TokenKind::kInteger;
  if ((*next_ == '/' || *next_ == '.') && is_digit(next_[1])) {
    kind = *next_++ == '/' ? TokenKind::kRational : TokenKind::kReal;
    if (kind == TokenKind::kRational && !is_digit(next_[std::strspn(next_, "0")])) {
      fail(next_, "the denominator of a rational number cannot be zero");
    }
    skip_digits();
  }
  if (kind != TokenKind::kRational && (*next_ == 'e' || *next_ == 'E')) {
    const char* digits = next_ + (next_[1] == '+' || next_[1] == '-' ? 2 : 1);
    if (!is_digit(*digits)) return kind;
    next_ = digits;
    skip_digits();
    return TokenKind::kReal;
  }
  return kind;
}

TokenKind Lexer::scan_operator() {
  size_t i = kFirstOperator[static_cast<uint8_t>(*next_)];
  for (; i < kOperators.size() && kOperators[i].text[0] == *next_; ++i) {
    if (is_written_at(next_, kOperators[i].text)) {
      next_ += kOperators[i].text.size();
      return kOperators[i].kind;
    }
  }
  fail_on_character();
}

std::string_view Lexer::rest(const char* from) const {
  return {from, source_.text.data() + source_.text.size()};
}

void Lexer::fail(const char* at, std::string_view message, std::string_view hint) const {
  source_.fail(Status::kSyntaxError, static_cast<uint32_t>(at - source_.text.data()), message,
               hint);
}

void Lexer::fail_on_character() const {
  const std::string_view text = rest(next_);
  if (starts_with_typographic_quote(text)) {
    fail(next_, "found a typographic quote", "TPTP takes only the plain quotes ' and \"");
  }
  const size_t length = utf8_length(text);
  const auto byte = static_cast<uint8_t>(text[0]);
  if (length > 0) {
    fail(next_, "unexpected character " + quoted(text.substr(0, length)),
         "outside comments and quotes, TPTP is written in ASCII");
  }
  if (byte < ' ' || byte >= 0x7F) {
    fail(next_, "unexpected byte " + std::to_string(byte),
         "outside comments and quotes, TPTP is written in ASCII");
  }
  if (text[0] == '<' || (text[0] == '/' && !text.starts_with("//"))) {
    fail_on_infix(source_, static_cast<uint32_t>(next_ - source_.text.data()));
  }
  fail(next_, "unexpected character " + quoted(text.substr(0, 1)),
       text.starts_with("//") ? "a comment starts with '%'" : "");
}

}  // namespace margay::tptp

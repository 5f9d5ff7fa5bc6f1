#include "trusted/check/lexer.h"

#include <absl/strings/ascii.h>

#include <algorithm>
#include <array>
#include <cstdint>

#include "trusted/check/characters.h"
#include "trusted/check/fault.h"

namespace margay::check {
namespace {

// Those of Lambdapi 3.0.
// clang-format off
constexpr auto kKeywords = std::to_array<std::string_view>({
    "TYPE", "_", "abort", "admit", "admitted", "apply", "as", "assert", "assertnot", "associative",
    "assume", "begin", "builtin", "change", "coerce_rule", "commutative", "compute", "constant",
    "debug", "end", "eval", "fail", "flag", "generalize", "have", "in", "induction", "inductive",
    "infix", "injective", "left", "let", "notation", "off", "on", "opaque", "open", "orelse",
    "postfix", "prefix", "print", "private", "proofterm", "protected", "prover", "prover_timeout",
    "quantifier", "refine", "reflexivity", "remove", "repeat", "require", "rewrite", "right",
    "rule", "search", "sequential", "set", "simplify", "solve", "symbol", "symmetry", "try", "type",
    "unif_rule", "verbose", "why3", "with", "Π", "λ", "→", "↪", "≔", "≡", "⊢"});
// clang-format on
static_assert(std::is_sorted(kKeywords.begin(), kKeywords.end()));

// Bit n of entry b: some keyword of n bytes starts with b. It spares most words the search.
constexpr auto kKeywordLengths = [] {
  std::array<uint32_t, 256> table{};
  for (const std::string_view word : kKeywords)
    table[static_cast<uint8_t>(word[0])] |= 1 << word.size();
  return table;
}();

constexpr auto kEndsWord = [] {
  std::array<bool, 256> table{};
  for (const uint8_t byte : std::string_view(" \t\r\n,;:(){}[]`\"@|/")) table[byte] = true;
  return table;
}();

bool is_keyword(std::string_view word) {
  return (kKeywordLengths[static_cast<uint8_t>(word[0])] >> word.size() % 32 & 1) &&
         std::binary_search(kKeywords.begin(), kKeywords.end(), word);
}

bool is_plain_name(std::string_view word) {
  // To Lambdapi, +a and -a are debug flags, -1 is a number and ?1 a metavariable.
  if (word.size() > 1 && (word[0] == '+' || word[0] == '-' || word[0] == '?')) return false;
  bool is_number = true;
  for (const char c : word) {
    if (c == '.' || c == '$') return false;  // a module path, or a pattern
    is_number &= c >= '0' && c <= '9';
  }
  return !is_number && !is_keyword(word);
}

}  // namespace

bool is_root_path(std::string_view path) {
  if (path.substr(0, path.find('.')) == "Stdlib") return false;
  while (true) {
    const std::string_view name = path.substr(0, path.find('.'));
    const auto is_allowed = [](char c) { return absl::ascii_isalnum(c) || c == '_'; };
    if (name.empty() || !std::ranges::all_of(name, is_allowed) || !is_plain_name(name))
      return false;
    if (name.size() == path.size()) return true;
    path.remove_prefix(name.size() + 1);
  }
}

std::vector<Token> Lexer::next_command() {
  std::vector<Token> tokens;
  tokens.reserve(128);
  bool is_in_script = false;
  for (skip_blanks_and_comments(); !rest_.empty(); skip_blanks_and_comments()) {
    const Token& token = tokens.emplace_back(next_token());
    if (token.is("begin") || token.is("end") || token.is("admitted"))
      is_in_script = token.is("begin");
    if (token.is(";") && !is_in_script) return tokens;
  }
  if (!tokens.empty()) throw Fault{"the text ends inside a command", tokens.back().line};
  return tokens;
}

void Lexer::skip_blanks_and_comments() {
  while (!rest_.empty()) {
    if (rest_.starts_with("//")) {
      rest_.remove_prefix(std::min(rest_.size(), rest_.find('\n')));
    } else if (rest_[0] == ' ' || rest_[0] == '\t' || rest_[0] == '\r' || rest_[0] == '\n') {
      line_ += rest_[0] == '\n';
      rest_.remove_prefix(1);
    } else {
      return;
    }
  }
}

Token Lexer::next_token() {
  using enum Token::Kind;
  const bool is_explicit = rest_[0] == '@';
  if (is_explicit) take(1);

  if (rest_.starts_with("{|")) {
    const std::string_view escaped = take_enclosed("{|", "|}");
    const std::string_view name = escaped.substr(2, escaped.size() - 4);
    if (name.empty() || name == "_") throw Fault{quote(escaped) + " is not a name", line_};
    return {is_explicit ? kExplicitName : kName, name, line_};
  }
  const std::string_view word = take_word();
  if (!word.empty() && is_plain_name(word)) {
    return {is_explicit ? kExplicitName : kName, word, line_};
  }
  if (is_explicit) throw Fault{"expected a name right after `@`", line_};
  if (!word.empty()) return {kReserved, word, line_};
  if (rest_.starts_with("/*")) throw Fault{"certificates have no block comments", line_};
  return {kReserved, rest_[0] == '"' ? take_enclosed("\"", "\"") : take(1), line_};
}

std::string_view Lexer::take(size_t bytes) {
  const std::string_view taken = rest_.substr(0, bytes);
  expect_no_misleading_character(taken, line_);
  rest_.remove_prefix(bytes);
  return taken;
}

std::string_view Lexer::take_word() {
  const auto end =
      std::find_if(rest_.begin(), rest_.end(), [](uint8_t byte) { return kEndsWord[byte]; });
  return take(end - rest_.begin());
}

// No token spans lines, so a line that marks a section can never lie inside one.
std::string_view Lexer::take_enclosed(std::string_view open, std::string_view close) {
  const size_t end = rest_.find(close, open.size());
  if (end == rest_.npos || rest_.substr(0, end).find_first_of("\r\n") != rest_.npos) {
    throw Fault{quote(open) + " is not closed on its line", line_};
  }
  return take(end + close.size());
}

}  // namespace margay::check

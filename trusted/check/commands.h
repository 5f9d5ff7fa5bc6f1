// A module as a sequence of commands, for the contracts of proofs and of models alike.
#pragma once

#include <algorithm>
#include <string>
#include <string_view>
#include <vector>

#include "trusted/check/checker.h"
#include "trusted/check/contract.h"
#include "trusted/check/fault.h"
#include "trusted/check/lexer.h"

namespace margay::check {

// Calls `visit` on the tokens of each command, gives its faults a place, and returns the line of
// the last command.
template <typename Visit>
int for_each_command(const Source& source, Visit visit) {
  int line = source.first_line;
  try {
    Lexer lexer(source.text, source.first_line);
    for (auto tokens = lexer.next_command(); !tokens.empty(); tokens = lexer.next_command()) {
      line = tokens[0].line;
      visit(tokens);
    }
  } catch (const Fault& fault) {
    throw Refusal{source.file, fault.line ? fault.line : line, fault.reason};
  }
  return line;
}

// The token at which a command departs from the expected one, or null if it does not.
inline const Token* first_difference(const std::vector<Token>& tokens,
                                     const std::vector<Token>& expected) {
  const auto same = [](const Token& a, const Token& b) {
    return a.kind == b.kind && a.text == b.text;
  };
  const auto odd =
      std::mismatch(tokens.begin(), tokens.end(), expected.begin(), expected.end(), same).first;
  return odd == tokens.end() ? nullptr : &*odd;
}

// A command that leaves no freedom is compared with the text that it must have.
inline void expect_command(const std::vector<Token>& tokens, const std::string& text) {
  if (first_difference(tokens, Lexer(text, 1).next_command()))
    throw Fault{"expected " + quote(text)};
}

// Throws a Refusal unless `module` is `known`, token for token. The reason calls it `what`.
inline void expect_same_commands(const Source& module, std::string_view known,
                                 const std::string& what) {
  Lexer expected(known, 1);
  const int last_line = for_each_command(module, [&](const std::vector<Token>& tokens) {
    if (const Token* odd = first_difference(tokens, expected.next_command())) {
      throw Fault{what + " is altered at " + quote(odd->text), odd->line};
    }
  });
  if (!expected.next_command().empty()) {
    throw Refusal{module.file, last_line, what + " is altered: it ends early"};
  }
}

}  // namespace margay::check

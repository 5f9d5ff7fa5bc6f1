// Text to tokens. Wherever this lexer yields a name, Lambdapi's yields the same name.
#pragma once

#include <string_view>
#include <vector>

namespace margay::check {

struct Token {
  enum class Kind {
    kName,          // x or {|x|}; the text is x
    kExplicitName,  // @x or @{|x|}; the text is x
    kReserved,      // all else: keywords, punctuation, numbers, strings, module paths
  };

  Kind kind;
  std::string_view text;
  int line;

  bool is(std::string_view reserved) const { return kind == Kind::kReserved && text == reserved; }
};

// Whether a package may have `path` for its root: ASCII names, with dots between them. Not below
// Stdlib, or the base could import a file of the package that nobody has read.
bool is_root_path(std::string_view path);

class Lexer {
 public:
  // `text` must outlive the tokens, and have passed expect_no_hidden_character(): to Lambdapi a
  // lone CR would end a comment.
  Lexer(std::string_view text, int first_line) : rest_(text), line_(first_line) {}

  // The tokens up to and including the next `;` outside a script, or none at the end of the text.
  std::vector<Token> next_command();

 private:
  void skip_blanks_and_comments();
  Token next_token();
  std::string_view take(size_t bytes);
  std::string_view take_word();
  std::string_view take_enclosed(std::string_view open, std::string_view close);

  std::string_view rest_;
  int line_;
};

}  // namespace margay::check

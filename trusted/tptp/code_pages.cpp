#include "trusted/tptp/code_pages.h"

#include <algorithm>
#include <map>
#include <string>
#include <vector>

#include "trusted/tptp/encoding.h"

namespace margay::tptp {
namespace {

bool is_utf8(std::string_view text) {
  for (size_t length = 0; !text.empty(); text.remove_prefix(length)) {
    length = (text[0] & 0x80) == 0 ? 1 : utf8_length(text);
    if (length == 0) return false;
  }
  return true;
}

// What no code page changes: `text` with one mark for each run of bytes beyond ASCII.
std::string ascii_outline(std::string_view text) {
  std::string outline;
  for (const char byte : text) {
    if ((byte & 0x80) == 0 || !outline.ends_with('\x80'))
      outline += (byte & 0x80) == 0 ? byte : '\x80';
  }
  return outline;
}

class CodePageCheck {
 public:
  CodePageCheck(Problem& problem, const SyntaxStore& store)
      : problem_(problem), store_(store), is_seen_(store.word_count()) {}

  void visit(const Syntax& syntax, const Source& source) {
    for (const Syntax* child : syntax.children()) visit(*child, source);
    if (is_seen_[syntax.word]) return;
    is_seen_[syntax.word] = true;
    const std::string_view text = store_.text(syntax.word);
    // One file is taken to hold one code page besides UTF-8, which is the null one here.
    const Source* page = is_utf8(text) ? nullptr : &source;
    const auto [first_text, first_page] =
        first_spellings_.try_emplace(ascii_outline(text), text, page).first->second;
    if (first_page == page) return;
    if (syntax.token != TokenKind::kDistinctObject) {
      return problem_.leave_unstated(
          "the difference between names that may be one text in two code pages");
    }
    source.fail(Status::kInputError, syntax.offset,
                "this object and " + quoted(first_text) + " may be one text in two code pages",
                "save all files of the problem as UTF-8");
  }

 private:
  Problem& problem_;
  const SyntaxStore& store_;
  std::vector<bool> is_seen_;
  std::map<std::string, std::pair<std::string_view, const Source*>>
      first_spellings_;  // By outline.
};

}  // namespace

void check_code_pages(Problem& problem, std::span<const Statement> statements,
                      const SyntaxStore& store) {
  WordId word = 0;
  while (word < store.word_count() && is_utf8(store.text(word))) ++word;
  if (word == store.word_count()) return;
  CodePageCheck check(problem, store);
  for (const Statement& statement : statements) check.visit(*statement.body, *statement.source);
}

}  // namespace margay::tptp

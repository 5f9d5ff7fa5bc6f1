#include "trusted/tptp/syntax.h"

#include <absl/container/flat_hash_map.h>

#include <algorithm>
#include <vector>

namespace margay::tptp {

struct SyntaxStore::Words {
  std::vector<std::string_view> texts;
  absl::flat_hash_map<std::string_view, WordId> atomic;  // Lower-case and quoted words.
  absl::flat_hash_map<std::string_view, WordId> others;
};

SyntaxStore::SyntaxStore() : words_(std::make_unique<Words>()) {
  for (const char* word : {"$o", "$oType", "$i", "$iType", "$tType", "$int", "$rat", "$real",
                           "$true", "$false", "$ite", "$let", "$distinct"}) {
    intern({TokenKind::kDollarWord, 0, word});
  }
}

SyntaxStore::~SyntaxStore() = default;

WordId SyntaxStore::intern(const Token& token) {
  const bool is_atomic = token.kind == TokenKind::kLowerWord || token.kind == TokenKind::kQuoted;
  const std::string_view name = unquoted(token);
  const auto [entry, is_new] = (is_atomic ? words_->atomic : words_->others)
                                   .try_emplace(name, static_cast<WordId>(word_count()));
  if (is_new) words_->texts.push_back(name);
  return entry->second;
}

std::string_view SyntaxStore::text(WordId word) const { return words_->texts[word]; }

size_t SyntaxStore::word_count() const { return words_->texts.size(); }

std::string_view SyntaxStore::unquoted(const Token& token) {
  if (token.kind != TokenKind::kQuoted) return token.text;
  if (token.text[0] == '`') return token.text.substr(1);
  const std::string_view inner = token.text.substr(1, token.text.size() - 2);
  if (inner.find('\\') == std::string_view::npos) return inner;
  char* plain = static_cast<char*>(pool_.allocate(inner.size()));
  size_t length = 0;
  for (size_t i = 0; i < inner.size(); ++i) plain[length++] = inner[inner[i] == '\\' ? ++i : i];
  return {plain, length};
}

const Syntax* SyntaxStore::make(Syntax node, SyntaxSpan children) {
  node.count = static_cast<uint32_t>(children.size());
  auto* made = new (pool_.allocate(sizeof(Syntax) + children.size_bytes())) Syntax(node);
  std::ranges::copy(children, reinterpret_cast<const Syntax**>(made + 1));
  if (made->is(SyntaxKind::kTyping, TokenKind::kUpperWord) && made->count == 1) {
    has_type_variables_ |= made->child(0).is_word(kTType);
  }
  return made;
}

}  // namespace margay::tptp

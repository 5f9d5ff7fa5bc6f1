#include "trusted/tptp/used_names.h"

#include <absl/container/flat_hash_map.h>

#include <vector>

#include "trusted/tptp/scope.h"

namespace margay::tptp {
namespace {

void collect_words(const Syntax& syntax, std::vector<WordId>& words) {
  words.push_back(syntax.word);
  for (const Syntax* child : syntax.children()) collect_words(*child, words);
}

}  // namespace

absl::flat_hash_set<WordId> used_names(std::span<const Statement> statements) {
  absl::flat_hash_set<WordId> declared;
  absl::flat_hash_map<WordId, std::vector<WordId>> brings_in;
  std::vector<WordId> waiting;
  for (const Statement& statement : statements) {
    const Syntax& body = *statement.body;
    if (!statement.is_declaration()) {
      collect_words(body, waiting);
      continue;
    }
    declared.insert(body.word);
    std::vector<WordId> words;
    collect_words(body, words);
    for (const WordId word : words) {
      brings_in[body.word].push_back(word);
      if (!statement.subrole.empty() && !Scope::declares_type(body))
        brings_in[word].push_back(body.word);
    }
  }
  absl::flat_hash_set<WordId> used;
  while (!waiting.empty()) {
    const WordId word = waiting.back();
    waiting.pop_back();
    if (declared.contains(word) && used.insert(word).second)
      waiting.insert(waiting.end(), brings_in[word].begin(), brings_in[word].end());
  }
  return used;
}

}  // namespace margay::tptp

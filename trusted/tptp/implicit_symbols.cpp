#include "trusted/tptp/implicit_symbols.h"

#include <vector>

#include "trusted/tptp/background.h"

namespace margay::tptp {

const Expression* ImplicitSymbols::symbol(const Syntax& word, size_t arity, Type result) {
  const Expression*& known = symbols_[{word.word, arity, result}];
  if (known == nullptr) {
    Type type = types_.arrow(std::vector(arity, types_.individual()), result);
    const bool is_word = word.token == TokenKind::kLowerWord || word.token == TokenKind::kQuoted;
    known = make_.constant(declare_symbol(problem_, scope_.text(word), type, {},
                                          is_word ? Notation::kWord : Notation::kBuiltIn));
    note_use(word, result);
  }
  return known;
}

void ImplicitSymbols::note_use(const Syntax& word, Type result) {
  std::set<WordId>& same = result->boolean ? predicates_ : functions_;
  const std::set<WordId>& other = result->boolean ? functions_ : predicates_;
  if (!same.insert(word.word).second || !other.contains(word.word)) return;
  problem_.warnings.push_back(
      {"predicate-and-function",
       "The name " + quoted(scope_.text(word)) +
           " is both a predicate and a function, and is read as two symbols."});
}

}  // namespace margay::tptp

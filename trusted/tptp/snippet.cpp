#include "trusted/tptp/snippet.h"

#include <variant>

#include "trusted/tptp/formula_typer.h"
#include "trusted/tptp/parser.h"

namespace margay::tptp {

const Expression* read_snippet(Problem& problem, std::string_view thf, const SnippetWords& words) {
  const ReadLimits limits;
  const Source source{"<built in>", "thf(snippet, axiom, " + std::string(thf) + ")."};
  SyntaxStore store;
  const Statement statement = std::get<Statement>(Parser(source, store, limits).next());
  const auto id_of = [&](const std::string& word) {
    return store.intern({TokenKind::kLowerWord, 0, word});
  };
  for (const auto& [word, type] : words.types) id_of(word);
  for (const auto& [word, term] : words.terms) id_of(word);

  Background background(problem, false);
  Scope scope(problem, store, background, limits);
  scope.enter(statement);
  for (const auto& [word, type] : words.types) scope.bind(id_of(word), nullptr, type);
  for (const auto& [word, term] : words.terms) scope.bind(id_of(word), term);
  ModalReader modal(problem, scope, store, {}, {});
  return FormulaTyper(problem, scope, background, modal, limits).term(*statement.body);
}

Type read_type_snippet(Problem& problem, std::string_view thf, const SnippetWords& words) {
  return read_snippet(problem, "^ [X: " + std::string(thf) + "] : X", words)->variable->type;
}

}  // namespace margay::tptp

#include "certify/tables/failing_values.h"

#include <absl/strings/str_cat.h>

#include <map>
#include <optional>

#include "certify/names/model_notation.h"
#include "certify/tables/denoting_terms.h"
#include "trusted/problem/mentions.h"

namespace margay {
namespace {

std::vector<std::string> symbols_of_conjectures(Signature& signature, const Model& model) {
  ModelNotation notation(signature, model);
  Mentions mentions;
  for (const Expression* conjecture : signature.problem().conjectures()) mentions.add(conjecture);
  std::vector<std::string> entries;
  for (const auto& [symbol, table, definition, definiens] : model.symbols) {
    if (!table || !mentions.contains(symbol->declaration) ||
        symbol->declaration->notation != Notation::kWord || notation.is_about_tuples(symbol))
      continue;
    entries.push_back(
        absl::StrCat(notation.symbol(symbol), " = ", notation.value(symbol->type, *table)));
  }
  return entries;
}

}  // namespace

std::vector<std::string> failing_values(Signature& signature, const Model& model) {
  const ModelNotation notation(signature, model);
  const std::optional<KripkeVocabulary>& kripke = signature.problem().kripke;
  if (!kripke && model.witnesses.empty()) return symbols_of_conjectures(signature, model);
  std::vector<std::string> entries;
  if (kripke && model.failing_world)
    entries.push_back("in " + notation.element(kripke->world, *model.failing_world));
  std::map<std::optional<Element>, DenotingTerms> terms_by_world;
  for (const Witness& witness : model.witnesses) {
    std::optional<std::string> term;
    if (!witness.type->is_arrow()) {
      term = terms_by_world.try_emplace(witness.world, signature, model, witness.world)
                 .first->second.smallest(witness.type, witness.table.result);
    }
    entries.push_back(absl::StrCat(witness.variable, " = ",
                                   term ? *term : notation.value(witness.type, witness.table)));
    if (kripke && witness.world && witness.world != model.failing_world)
      absl::StrAppend(&entries.back(), " in ", notation.element(kripke->world, *witness.world));
  }
  return entries;
}

}  // namespace margay

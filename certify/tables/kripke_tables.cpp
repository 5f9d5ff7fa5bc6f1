#include "certify/tables/kripke_tables.h"

#include <absl/strings/str_cat.h>
#include <absl/strings/str_join.h>

#include <vector>

#include "certify/names/kripke_notation.h"
#include "certify/names/model_notation.h"

namespace margay {
namespace {

std::string where_it_fails(const ModelNotation& notation, const Model& model, Type worlds) {
  if (!model.failing_world) return "";
  std::string text =
      absl::StrCat("The conjecture fails in ", notation.element(worlds, *model.failing_world),
                   model.witnesses.empty() ? ".\n" : " for:\n");
  for (const Witness& witness : model.witnesses) {
    absl::StrAppend(&text, "  ", witness.variable, " = ",
                    notation.value(witness.type, witness.table));
    if (witness.world && witness.world != model.failing_world)
      absl::StrAppend(&text, " in ", notation.element(worlds, *witness.world));
    text += '\n';
  }
  return text;
}

}  // namespace

std::string write_kripke_tables(Signature& signature, const Model& model,
                                const KripkeVocabulary& kripke, bool shows_definitions) {
  const KripkeDescription description =
      describe_kripke_model(signature, model, kripke, shows_definitions);
  std::string text = where_it_fails({signature, model, shows_definitions}, model, kripke.world);
  if (!description.lines.empty()) text += "In all worlds:\n";
  for (const std::string& line : description.lines) absl::StrAppend(&text, "  ", line, "\n");
  for (Element w = 0; w < description.worlds.size(); ++w) {
    const KripkeDescription::World& world = description.worlds[w];
    absl::StrAppend(&text, world.name, w == description.actual_world ? ", the actual one" : "",
                    ":\n");
    for (size_t i = 0; i < world.successors.size(); ++i) {
      std::vector<std::string> names;
      for (const Element next : world.successors[i]) names.push_back(description.worlds[next].name);
      const auto& [index, relation, verb] = kripke.accessibilities[i];
      absl::StrAppend(&text, "  ", index.empty() ? "" : "#" + printable_ascii(index) + " ", verb,
                      " ", names.empty() ? "no world" : absl::StrJoin(names, ", "), "\n");
    }
    for (const std::string& line : world.lines) absl::StrAppend(&text, "  ", line, "\n");
  }
  return text;
}

}  // namespace margay

#include "certify/graph/model_graph.h"
#include "certify/names/kripke_notation.h"
#include "certify/names/symbol_names.h"

namespace margay {

ModelGraph kripke_graph(Signature& signature, const Model& model, const KripkeVocabulary& kripke) {
  const KripkeDescription description = describe_kripke_model(signature, model, kripke);
  ModelGraph graph{.groups = {{"", description.worlds.size()}}, .note = description.lines};
  if (!graph.note.empty()) graph.note.insert(graph.note.begin(), "in all worlds");
  for (const auto& accessibility : kripke.accessibilities) {
    graph.relations.push_back(
        {accessibility.verb == "sees" ? printable_ascii(accessibility.index) : accessibility.verb});
  }
  for (Element w = 0; w < description.worlds.size(); ++w) {
    const KripkeDescription::World& world = description.worlds[w];
    const bool is_actual = w == description.actual_world;
    std::vector<std::string> lines = world.lines;
    lines.insert(lines.begin(), world.name + (is_actual ? " (actual)" : ""));
    graph.nodes.push_back({std::move(lines), is_actual});
    for (size_t i = 0; i < world.successors.size(); ++i) {
      for (const Element next : world.successors[i])
        graph.relations[i].arrows.emplace_back(w, next);
    }
  }
  return graph;
}

}  // namespace margay

#include "certify/dot/kripke_graph.h"

#include <absl/strings/str_cat.h>

#include <array>
#include <vector>

#include "certify/dot/label.h"
#include "certify/names/kripke_notation.h"
#include "certify/names/symbol_names.h"

namespace margay {
namespace {

constexpr std::array kModalityColours = {"#1f5fa8", "#b3452c", "#2f7d3b", "#7a4a9e", "#8a6d00"};

std::string label_with_lines(const std::string& heading, const std::vector<std::string>& lines) {
  std::string label = dot_label(heading);
  for (const std::string& line : lines) absl::StrAppend(&label, "\\n", dot_label(line));
  return "label=\"" + label + "\"";
}

}  // namespace

std::string write_kripke_dot(Signature& signature, const Model& model,
                             const KripkeVocabulary& kripke) {
  const KripkeDescription description = describe_kripke_model(signature, model, kripke);
  std::string graph =
      "digraph kripke {\n"
      "  graph [rankdir=LR];\n"
      "  node [shape=box, style=\"rounded,filled\", fillcolor=\"#dcebf8\", "
      "fontname=\"sans-serif\", fontsize=11];\n"
      "  edge [fontname=\"sans-serif\", fontsize=11];\n";
  for (Element w = 0; w < description.worlds.size(); ++w) {
    const KripkeDescription::World& world = description.worlds[w];
    const bool is_actual = w == description.actual_world;
    absl::StrAppend(&graph, "  w", w, " [",
                    label_with_lines(world.name + (is_actual ? " (actual)" : ""), world.lines),
                    is_actual ? ", peripheries=2" : "", "];\n");
    for (size_t i = 0; i < world.successors.size(); ++i) {
      const char* colour = kModalityColours[i % kModalityColours.size()];
      const std::string label = dot_label(printable_ascii(kripke.accessibilities[i].index));
      for (const Element next : world.successors[i]) {
        absl::StrAppend(&graph, "  w", w, " -> w", next, " [label=\"", label, "\", color=\"",
                        colour, "\", fontcolor=\"", colour, "\"];\n");
      }
    }
  }
  if (!description.lines.empty()) {
    absl::StrAppend(&graph, "  all [shape=note, style=filled, fillcolor=\"#fdf0c8\", ",
                    label_with_lines("in all worlds", description.lines), "];\n");
  }
  return graph + "}\n";
}

}  // namespace margay

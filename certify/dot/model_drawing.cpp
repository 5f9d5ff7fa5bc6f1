#include "certify/dot/model_drawing.h"

#include <absl/strings/str_cat.h>
#include <absl/strings/str_join.h>

#include "certify/dot/label.h"

namespace margay {
namespace {

std::string dot_lines(const std::vector<std::string>& lines, const char* separator) {
  return absl::StrJoin(lines, separator,
                       [](std::string* out, const std::string& line) { *out += dot_label(line); });
}

std::string dot_nodes(const ModelGraph& graph) {
  std::string text;
  size_t next = 0;
  for (const ModelGraph::Group& group : graph.groups) {
    if (!group.name.empty()) {
      absl::StrAppend(&text, "  subgraph cluster_", next, " {\n  label=\"", dot_label(group.name),
                      "\"; color=gray;\n");
    }
    for (const size_t end = next + group.size; next < end; ++next) {
      const ModelGraph::Node& node = graph.nodes[next];
      absl::StrAppend(&text, "  n", next, " [label=\"", dot_lines(node.lines, "\\n"), "\"",
                      node.is_actual_world ? ", peripheries=2" : "", "];\n");
    }
    if (!group.name.empty()) text += "  }\n";
  }
  return text;
}

std::string dot_arrows(const ModelGraph& graph) {
  std::string text;
  for (size_t i = 0; i < graph.relations.size(); ++i) {
    const ModelGraph::Relation& relation = graph.relations[i];
    const char* colour = colour_of_relation(i);
    const std::string style = absl::StrCat("label=\"", dot_label(relation.name), "\", color=\"",
                                           colour, "\", fontcolor=\"", colour, "\"",
                                           relation.is_function ? ", style=dashed" : "");
    for (const auto& [from, to] : relation.arrows) {
      absl::StrAppend(&text, "  n", from, " -> n", to, " [", style, "];\n");
    }
  }
  return text;
}

}  // namespace

std::string write_model_dot(const ModelGraph& graph) {
  std::string text =
      "digraph model {\n"
      "  graph [rankdir=LR, fontname=\"sans-serif\", fontsize=11];\n"
      "  node [shape=box, style=\"rounded,filled\", fillcolor=\"#dcebf8\", "
      "fontname=\"sans-serif\", fontsize=11];\n"
      "  edge [fontname=\"sans-serif\", fontsize=11];\n";
  absl::StrAppend(&text, dot_nodes(graph), dot_arrows(graph));
  if (!graph.note.empty()) {
    absl::StrAppend(&text, "  rest [shape=note, style=filled, fillcolor=\"#fdf0c8\", label=\"",
                    dot_lines(graph.note, "\\l"), "\\l\"];\n");
  }
  return text + "}\n";
}

}  // namespace margay

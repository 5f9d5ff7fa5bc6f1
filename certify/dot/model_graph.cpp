#include "certify/dot/model_graph.h"

#include <absl/strings/str_cat.h>

#include <algorithm>
#include <array>
#include <map>
#include <utility>

#include "certify/dot/label.h"
#include "certify/names/model_notation.h"

namespace margay {
namespace {

constexpr std::array kArrowColours = {"#1f5fa8", "#b3452c", "#2f7d3b", "#7a4a9e", "#8a6d00"};
constexpr size_t kMostLinesOfNote = 60;

bool is_drawn_sort(Type type) { return !type->is_arrow() && !type->boolean; }

std::string element_node(Type sort, Element element) {
  return absl::StrCat("e", sort->id, "_", element);
}

class ModelDrawing {
 public:
  ModelDrawing(Signature& signature, const Model& model)
      : model_(model), notation_(signature, model) {}

  std::string draw() {
    for (const Witness& witness : model_.witnesses) {
      add(witness.variable, witness.type, witness.table);
    }
    for (const Interpretation& meaning : model_.symbols) {
      if (meaning.table)
        add(notation_.symbol(meaning.symbol), meaning.symbol->type, *meaning.table);
    }
    for (const Interpretation& meaning : model_.choices) note("@+ = " + notation_.choice(meaning));

    std::string graph =
        "digraph model {\n"
        "  graph [rankdir=LR, fontname=\"sans-serif\", fontsize=11];\n"
        "  node [shape=box, style=\"rounded,filled\", fillcolor=\"#dcebf8\", "
        "fontname=\"sans-serif\", fontsize=11];\n"
        "  edge [fontname=\"sans-serif\", fontsize=11];\n";
    for (Type sort : model_.domains.sorts()) graph += cluster(sort);
    graph += arrows_;
    if (!note_.empty()) {
      absl::StrAppend(&graph, "  rest [shape=note, style=filled, fillcolor=\"#fdf0c8\", label=\"",
                      note_, "\"];\n");
    }
    return graph + "}\n";
  }

 private:
  // What is written in the node of an element.
  struct Marks {
    std::string names;
    std::string properties;
  };

  void add(const std::string& name, Type type, const Table& table) {
    const bool over_sorts = std::ranges::all_of(type->parameters(), is_drawn_sort);
    if (is_drawn_sort(type)) {
      marks_[{type, table.result}].names += " = " + name;
    } else if (over_sorts && type->arity == 1 && !type->is_predicate()) {
      add_function(name, type, table);
    } else if (over_sorts && type->arity == 1 && !table.cases.empty()) {
      for (const auto& [member, holds] : table.cases) {
        std::string& properties = marks_[{type->domain(), member[0]}].properties;
        absl::StrAppend(&properties, properties.empty() ? "" : ", ", name);
      }
    } else if (over_sorts && type->arity == 2 && type->is_predicate() && !table.cases.empty()) {
      add_relation(name, type, table);
    } else {
      note(name + " = " + notation_.value(type, table));
    }
  }

  void add_function(const std::string& name, Type type, const Table& table) {
    const std::string style = next_style(name) + ", style=dashed";
    for (Element x = 0; x < model_.domains.size(type->domain()); ++x) {
      const Value argument = {x};
      arrow(element_node(type->domain(), x), element_node(type->result, table.at({&argument, 1})),
            style);
    }
  }

  void add_relation(const std::string& name, Type type, const Table& table) {
    const std::string style = next_style(name);
    for (const auto& [x, related] : table.cases) {
      for (const auto& [y, holds] : related.cases) {
        arrow(element_node(type->domain(), x[0]), element_node(type->codomain()->domain(), y[0]),
              style);
      }
    }
  }

  std::string next_style(const std::string& name) {
    const char* colour = kArrowColours[kinds_of_arrow_++ % kArrowColours.size()];
    return absl::StrCat("label=\"", dot_label(name), "\", color=\"", colour, "\", fontcolor=\"",
                        colour, "\"");
  }

  void arrow(const std::string& from, const std::string& to, const std::string& style) {
    absl::StrAppend(&arrows_, "  ", from, " -> ", to, " [", style, "];\n");
  }

  void note(const std::string& line) {
    if (++note_lines_ <= kMostLinesOfNote) note_ += dot_label(line) + "\\l";
    if (note_lines_ == kMostLinesOfNote + 1) note_ += "…\\l";
  }

  std::string cluster(Type sort) {
    std::string text = absl::StrCat("  subgraph cluster_", sort->id, " {\n    label=\"",
                                    dot_label(notation_.sort(sort)), "\"; color=gray;\n");
    for (Element element = 0; element < model_.domains.size(sort); ++element) {
      const Marks& marks = marks_[{sort, element}];
      absl::StrAppend(&text, "    ", element_node(sort, element), " [label=\"",
                      dot_label(notation_.element(sort, element) + marks.names),
                      marks.properties.empty() ? "" : "\\n", dot_label(marks.properties), "\"];\n");
    }
    return text + "  }\n";
  }

  const Model& model_;
  ModelNotation notation_;
  std::map<std::pair<Type, Element>, Marks> marks_;
  std::string arrows_;
  size_t kinds_of_arrow_ = 0;
  std::string note_;
  size_t note_lines_ = 0;
};

}  // namespace

std::string write_model_dot(Signature& signature, const Model& model) {
  return ModelDrawing(signature, model).draw();
}

}  // namespace margay

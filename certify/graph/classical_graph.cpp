#include <absl/strings/str_cat.h>

#include <algorithm>
#include <map>
#include <utility>

#include "certify/graph/model_graph.h"
#include "certify/names/model_notation.h"

namespace margay {
namespace {

constexpr size_t kMostLinesOfNote = 60;

bool is_drawn_sort(Type type) { return !type->is_arrow() && !type->boolean; }

class ModelDrawing {
 public:
  ModelDrawing(Signature& signature, const Model& model)
      : model_(model), notation_(signature, model) {}

  ModelGraph draw() {
    for (Type sort : model_.domains.sorts()) add_elements(sort);
    for (const Witness& witness : model_.witnesses) {
      add(witness.variable, witness.type, witness.table);
    }
    for (const Interpretation& meaning : model_.symbols) {
      if (meaning.table)
        add(notation_.symbol(meaning.symbol), meaning.symbol->type, *meaning.table);
    }
    for (const Interpretation& meaning : model_.choices) note("@+ = " + notation_.choice(meaning));
    return std::move(graph_);
  }

 private:
  size_t node_of(Type sort, Element element) const { return first_nodes_.at(sort) + element; }

  void add_elements(Type sort) {
    first_nodes_[sort] = graph_.nodes.size();
    graph_.groups.push_back({notation_.sort(sort), model_.domains.size(sort)});
    for (Element element = 0; element < model_.domains.size(sort); ++element) {
      graph_.nodes.push_back({{notation_.element(sort, element)}});
    }
  }

  void add(const std::string& name, Type type, const Table& table) {
    const bool over_sorts = std::ranges::all_of(type->parameters(), is_drawn_sort);
    if (is_drawn_sort(type)) {
      graph_.nodes[node_of(type, table.result)].lines[0] += " = " + name;
    } else if (over_sorts && type->arity == 1 && !type->is_predicate()) {
      add_function(name, type, table);
    } else if (over_sorts && type->arity == 1 && !table.cases.empty()) {
      for (const auto& [member, holds] : table.cases) {
        std::vector<std::string>& lines = graph_.nodes[node_of(type->domain(), member[0])].lines;
        lines.resize(2);
        absl::StrAppend(&lines[1], lines[1].empty() ? "" : ", ", name);
      }
    } else if (over_sorts && type->arity == 2 && type->is_predicate() && !table.cases.empty()) {
      add_relation(name, type, table);
    } else {
      note(name + " = " + notation_.value(type, table));
    }
  }

  void add_function(const std::string& name, Type type, const Table& table) {
    graph_.relations.push_back({name, true});
    for (Element x = 0; x < model_.domains.size(type->domain()); ++x) {
      const Value argument = {x};
      graph_.relations.back().arrows.emplace_back(node_of(type->domain(), x),
                                                  node_of(type->result, table.at({&argument, 1})));
    }
  }

  void add_relation(const std::string& name, Type type, const Table& table) {
    graph_.relations.push_back({name});
    for (const auto& [x, related] : table.cases) {
      for (const auto& [y, holds] : related.cases) {
        graph_.relations.back().arrows.emplace_back(node_of(type->domain(), x[0]),
                                                    node_of(type->codomain()->domain(), y[0]));
      }
    }
  }

  void note(const std::string& line) {
    if (graph_.note.size() > kMostLinesOfNote) return;
    graph_.note.push_back(graph_.note.size() < kMostLinesOfNote ? line : "…");
  }

  const Model& model_;
  ModelNotation notation_;
  std::map<Type, size_t> first_nodes_;
  ModelGraph graph_;
};

}  // namespace

ModelGraph classical_graph(Signature& signature, const Model& model) {
  return ModelDrawing(signature, model).draw();
}

}  // namespace margay

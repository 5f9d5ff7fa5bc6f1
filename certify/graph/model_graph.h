// What a picture of a model shows, whatever draws it.
#pragma once

#include <array>
#include <cstddef>
#include <string>
#include <vector>

#include "kernel/model.h"

namespace margay {

struct ModelGraph {
  struct Node {
    std::vector<std::string> lines;  // Its name, and then what holds of it.
    bool is_actual_world = false;
  };
  // The elements of a sort, or the worlds. Its nodes follow those of the group before.
  struct Group {
    std::string name;  // Empty for the worlds.
    size_t size;
  };
  struct Relation {
    std::string name;
    bool is_function = false;
    std::vector<std::pair<size_t, size_t>> arrows;  // Between nodes.
  };

  std::vector<Node> nodes;
  std::vector<Group> groups;
  std::vector<Relation> relations;
  std::vector<std::string> note;  // What nodes and arrows cannot show.
};

// A node is an element, with the constants that name it and the predicates that hold of it. Binary
// relations and unary functions are arrows.
ModelGraph classical_graph(Signature& signature, const Model& model);
// A node is a world, with an arrow to each that it sees.
ModelGraph kripke_graph(Signature& signature, const Model& model, const KripkeVocabulary& kripke);

inline ModelGraph graph_of(Signature& signature, const Model& model) {
  const auto& kripke = signature.problem().kripke;
  return kripke ? kripke_graph(signature, model, *kripke) : classical_graph(signature, model);
}

// For the relation at that place.
inline const char* colour_of_relation(size_t place) {
  constexpr std::array kColours = {"#1f5fa8", "#b3452c", "#2f7d3b", "#7a4a9e", "#8a6d00"};
  return kColours[place % kColours.size()];
}

}  // namespace margay

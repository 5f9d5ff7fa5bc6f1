// Which types and symbols of an embedded problem make up a Kripke structure.
#pragma once

#include <string>
#include <vector>

#include "trusted/problem/declaration.h"

namespace margay {

struct KripkeVocabulary {
  struct Accessibility {
    std::string index;            // Of its modality.
    const Declaration* relation;  // From a world to a world.
    std::string verb = "sees";
  };
  struct Existence {
    Type type;
    const Declaration* predicate;  // Of a member of the type, and a world.
  };

  Type world = nullptr;
  const Declaration* actual_world = nullptr;
  std::vector<Accessibility> accessibilities;
  std::vector<Existence> existences;  // For the types whose domains vary, where that matters.
  // The symbols of the input. A flexible one takes a world after its own arguments.
  std::vector<const Declaration*> rigid_symbols;
  std::vector<const Declaration*> flexible_symbols;
  bool has_systems = false;  // Whether its logic can be given a system, such as S4.
};

}  // namespace margay

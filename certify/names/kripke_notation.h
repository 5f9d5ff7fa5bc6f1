// A model of an embedded modal problem, told as the Kripke structure that it is.
#pragma once

#include <string>
#include <vector>

#include "kernel/model.h"
#include "trusted/problem/kripke.h"

namespace margay {

struct KripkeDescription {
  struct World {
    std::string name;
    std::vector<std::vector<Element>> successors;  // For each accessibility.
    std::vector<std::string> lines;                // What exists there, and what holds.
  };

  std::vector<World> worlds;
  Element actual_world = 0;
  std::vector<std::string> lines;  // What is the same in all worlds.
};

KripkeDescription describe_kripke_model(Signature& signature, const Model& model,
                                        const KripkeVocabulary& kripke,
                                        bool shows_definitions = false);

}  // namespace margay

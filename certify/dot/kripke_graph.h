// A Kripke structure for Graphviz: a box for each world, and an arrow to each that it sees.
#pragma once

#include <string>

#include "kernel/kripke.h"
#include "kernel/model.h"

namespace margay {

std::string write_kripke_dot(Problem& problem, const Model& model, const KripkeVocabulary& kripke);

}  // namespace margay

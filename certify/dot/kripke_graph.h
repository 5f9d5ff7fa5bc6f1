// A Kripke structure for Graphviz: a box for each world, and an arrow to each that it sees.
#pragma once

#include <string>

#include "kernel/model.h"
#include "trusted/problem/kripke.h"

namespace margay {

std::string write_kripke_dot(Signature& signature, const Model& model,
                             const KripkeVocabulary& kripke);

}  // namespace margay

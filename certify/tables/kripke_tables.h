// A Kripke structure as text, world by world.
#pragma once

#include <string>

#include "kernel/model.h"
#include "trusted/problem/kripke.h"

namespace margay {

// `shows_definitions` is as for write_model_tables().
std::string write_kripke_tables(Signature& signature, const Model& model,
                                const KripkeVocabulary& kripke, bool shows_definitions = false);

}  // namespace margay

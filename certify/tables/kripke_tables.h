// A Kripke structure as text, world by world.
#pragma once

#include <string>

#include "kernel/model.h"
#include "trusted/problem/kripke.h"

namespace margay {

std::string write_kripke_tables(Signature& signature, const Model& model,
                                const KripkeVocabulary& kripke);

}  // namespace margay

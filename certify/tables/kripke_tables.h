// A Kripke structure as text, world by world.
#pragma once

#include <string>

#include "kernel/kripke.h"
#include "kernel/model.h"

namespace margay {

std::string write_kripke_tables(Problem& problem, const Model& model,
                                const KripkeVocabulary& kripke);

}  // namespace margay

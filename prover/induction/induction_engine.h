// The engine for properties of programs. It takes turns at the goal and at guessed lemmas.
#pragma once

#include "prover/engine/engine.h"

namespace margay {

std::unique_ptr<Engine> make_induction_engine(const Task& task, const Strategy& strategy,
                                              Statistics& statistics);

}  // namespace margay

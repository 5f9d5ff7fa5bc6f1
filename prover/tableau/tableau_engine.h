// The engine for the propositional side of a modal problem. Its inferences are those of the
// calculus, so its refutations are certified like any other. It gives up on a classical problem.
#pragma once

#include <memory>

#include "prover/engine/engine.h"

namespace margay {

std::unique_ptr<Engine> make_tableau_engine(const Task& task, const Strategy& strategy,
                                            Statistics& statistics);

}  // namespace margay

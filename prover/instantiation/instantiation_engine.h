// The engine that proves as SMT solvers do. A ground solver looks for a model of the instances so
// far, and the cheapest instances that this model suggests are added, until there is no model.
#pragma once

#include <memory>

#include "prover/engine/engine.h"

namespace margay {

std::unique_ptr<Engine> make_instantiation_engine(const Task& task, const Strategy& strategy,
                                                  Statistics& statistics);

}  // namespace margay

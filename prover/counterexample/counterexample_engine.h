// The engines that find models by definitions: by narrowing, or by the ground solver.
#pragma once

#include <memory>

#include "prover/engine/engine.h"

namespace margay {

// `engines` makes those that help to prove the premises of a model.
std::unique_ptr<Engine> make_counterexample_engine(const Task& task, const Strategy& strategy,
                                                   Statistics& statistics, EngineMaker engines);

}  // namespace margay

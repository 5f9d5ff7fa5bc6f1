// The finder as an engine of the portfolio.
#pragma once

#include "prover/engine/engine.h"

namespace margay {

// It has no answer if models cannot settle the problem, or no sizes are left to try.
std::unique_ptr<Engine> make_model_engine(const Task& task, const Strategy& strategy,
                                          Statistics& statistics);

}  // namespace margay

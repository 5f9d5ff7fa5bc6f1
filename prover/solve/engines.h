// Which engine a strategy is for.
#pragma once

#include "prover/engine/engine.h"

namespace margay {

std::unique_ptr<Engine> make_engine(const Task& task, const Strategy& strategy,
                                    Statistics& statistics);

}  // namespace margay

// Runs another engine on the premises that the strategy selects.
#pragma once

#include "prover/engine/engine.h"

namespace margay {

// Just `make`, if the strategy selects nothing.
std::unique_ptr<Engine> make_selecting_engine(
    const Task& task, const Strategy& strategy,
    const std::function<std::unique_ptr<Engine>(const Task&)>& make);

}  // namespace margay

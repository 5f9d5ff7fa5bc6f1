// How a worker comes by the legacies that its strategy draws on. In a schedule, earlier slices have
// left them. A strategy that is run alone names those slices, and they are run again.
#pragma once

#include <vector>

#include "prover/portfolio/portfolio.h"
#include "prover/solve/request.h"

namespace margay {

// Has the search offer its legacy to the parent process, now and then.
void offer_legacies(Task& task, const Reply& reply);

// For the slice's `strategy`, whose sources it fills in.
std::vector<Legacy> draw_legacies(const Portfolio& portfolio, Strategy& strategy);

// What the sources of `strategy` leave. Each runs in a process of its own, as it did the first
// time.
std::vector<Legacy> replay_legacies(const Task& task, const Strategy& strategy,
                                    EngineMaker engines);

}  // namespace margay

// The refuting engine: preprocessing, then saturation.
#pragma once

#include "prover/engine/engine.h"

namespace margay {

struct SearchLog;

// It has no answer if the strategy runs out of clauses or of its own budget.
std::unique_ptr<Engine> make_saturation_engine(const Task& task, const Strategy& strategy,
                                               Statistics& statistics);
// The same search, which also leaves its clauses in `log`.
std::unique_ptr<Engine> make_logging_engine(const Task& task, const Strategy& strategy,
                                            Statistics& statistics, SearchLog& log);

}  // namespace margay

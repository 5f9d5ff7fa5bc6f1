// The engine for problems over finite types: truth values, sorts whose elements a premise lists,
// and predicates over those. Saturation would have to stumble on each case, and could never guess a
// table. Here SAT finds the objects that the goal asks for, and all else is proved by cases.
//
// In reading order: finite_types, case_prover, asked_objects and table_search.
#pragma once

#include "prover/engine/engine.h"

namespace margay {

std::unique_ptr<Engine> make_finite_engine(const Task& task, const Strategy& strategy,
                                           Statistics& statistics);

}  // namespace margay

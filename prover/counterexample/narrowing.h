// Looks for a counterexample by running the problem on partial values. Where the run needs more of
// one, each way to go on is tried: all small values first, and random larger ones in between.
//
// After Runciman, Naylor and Lindblad, "SmallCheck and Lazy SmallCheck" (2008).
#pragma once

#include "prover/counterexample/judge.h"

namespace margay::counterexample {

// Goes on until the judge is content, or nothing is left, or there have been `most_runs`, unless
// that is 0.
void search_by_narrowing(definitions::Specification& specification,
                         std::span<const InputFormula> input, Judge& judge, uint64_t most_runs,
                         Statistics& statistics);

}  // namespace margay::counterexample

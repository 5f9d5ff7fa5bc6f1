// Brute-force semantics: evaluates formulas as they were read, so it shares nothing with the
// kernel's terms or with the calculus. For monomorphic problems over $i and $o.
#pragma once

#include <cstdint>

#include "kernel/problem.h"

namespace margay {

// Whether a standard model with up to three individuals makes the premises true and the conjecture
// false. Where there are too many interpretations it tries a sample, so only "yes" is certain.
bool has_small_countermodel(const Problem& problem);

}  // namespace margay

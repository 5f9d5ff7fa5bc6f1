// The slices that look for a proof: the tuned ones of a problem's class, and then fresh ones.
#pragma once

#include <vector>

#include "prover/portfolio/problem_class.h"
#include "prover/portfolio/schedule.h"

namespace margay {

// What a slice spends on a problem before its search begins.
double preprocessing_seconds(const ProblemFeatures& features);

// Their seconds add up to `core_seconds`.
std::vector<Slice> proving_slices(const ProblemFeatures& features, double core_seconds);

}  // namespace margay

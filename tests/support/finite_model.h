// Brute-force semantics: evaluates formulas as they were read, so it shares nothing with the
// kernel's terms or with the calculus. For monomorphic problems over $i and $o.
#pragma once

#include <cstdint>
#include <optional>

#include "kernel/model.h"
#include "trusted/problem/problem.h"

namespace margay {

// Whether a standard model with up to three individuals makes the premises true and the conjecture
// false. Where there are too many interpretations it tries a sample, so only "yes" is certain.
bool has_small_countermodel(const Problem& problem);

// The same for just that many individuals, and a certain "no" if there are at most `tries`
// interpretations. Choice is always the first member of a set.
std::optional<bool> has_countermodel_of_size(const Problem& problem, uint64_t individuals,
                                             uint64_t tries);

// For a problem without choice.
bool is_countermodel(const Problem& problem, const Model& model);

}  // namespace margay

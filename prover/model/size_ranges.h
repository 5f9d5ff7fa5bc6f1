// The sizes that each sort may have, by the user's bounds, the strategy's limit and the constants
// that must differ.
#pragma once

#include <cstdint>
#include <vector>

#include "prover/engine/size_bounds.h"
#include "prover/model/placement.h"
#include "prover/model/size_queue.h"
#include "prover/model/vocabulary.h"

namespace margay::finder {

// Without a greatest size, a sort has at most `largest_domain` elements, where the placed ones
// count as one.
std::vector<SizeRange> size_ranges(const Problem& problem, const Vocabulary& vocabulary,
                                   const Placement& placement, const SizeBounds& bounds,
                                   uint32_t largest_domain);

}  // namespace margay::finder

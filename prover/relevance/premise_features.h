// What the learned ranking knows of a premise: its structure, what it shares with the goal and with
// the premises most like the goal, and where it stands among the others. No name enters, so the
// ranking carries over to any library. A change here needs `benchmarks/tune learn-premises`.
#pragma once

#include <absl/functional/function_ref.h>

#include <cstdint>
#include <span>

#include "prover/relevance/premise_index.h"

namespace margay {

inline constexpr size_t kPremiseFeatureCount = 100;

// Calls `use` with the features of each premise, in the order of the index.
void describe_premises(const PremiseIndex& index,
                       absl::FunctionRef<void(std::span<const int32_t>)> use);

}  // namespace margay

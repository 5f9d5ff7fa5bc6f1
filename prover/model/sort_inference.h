// Sort inference, after Paradox. Places between which no value ever passes get different sorts, and
// the elements can be renamed in each of those alone. Each keeps the whole domain of its declared
// sort, so nothing needs to be monotone.
#pragma once

#include <absl/container/flat_hash_map.h>

#include <cstdint>
#include <span>
#include <vector>

#include "kernel/term.h"
#include "prover/model/vocabulary.h"

namespace margay::finder {

using InferredSort = uint32_t;

struct InferredSorts {
  // For each required symbol and each member of a group: those of its parameters, and last that of
  // its result. It means nothing at a place whose type is no sort.
  absl::flat_hash_map<Symbol, std::vector<InferredSort>> places;
  bool is_first_order;  // If the requirements are not, the sorts stay as they are.
};

InferredSorts infer_sorts(Terms& terms, const Vocabulary& vocabulary,
                          std::span<const Term> requirements);

}  // namespace margay::finder

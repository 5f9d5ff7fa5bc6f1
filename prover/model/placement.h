// Constants that must differ get their elements outright, since each that the solver has to choose
// takes a bit for every element. One group of a sort can be placed with no loss of models. Where a
// sort has more, placing those as well is a guess.
#pragma once

#include <absl/container/flat_hash_map.h>

#include <optional>
#include <span>

#include "prover/model/grounder.h"
#include "prover/model/size_queue.h"
#include "prover/model/vocabulary.h"

namespace margay::finder {

struct Placement {
  absl::flat_hash_map<Symbol, Element> elements;  // They are the first ones of each sort.
  absl::flat_hash_map<Symbol, uint32_t> choices;  // These take one of the first so many.
  Sizes least_sizes;
};

// The largest group of each sort.
Placement certain_placement(const Vocabulary& vocabulary);

// All groups. Members get different elements unless the `requirements` equate them outright, and a
// few that they may equate are left to the solver. Nothing if no sort has two groups.
std::optional<Placement> guessed_placement(const Vocabulary& vocabulary,
                                           std::span<const Term> requirements);

// Whether the members of `group` differ, be they placed or not.
Bit all_differ(std::span<const Symbol> group, Grounder& grounder);

}  // namespace margay::finder

// An equation such as f("a") = "b" states an entry of a table outright, so the solver need not
// choose it. With many distinct objects, each such choice would take a bit for every one of them.
#pragma once

#include <span>

#include "prover/model/grounder.h"
#include "prover/model/placement.h"

namespace margay::finder {

// Call it once the placed constants have their elements, and before grounding the `requirements`.
void preset_stated_entries(std::span<const Term> requirements, const Placement& placement,
                           Grounder& grounder);

}  // namespace margay::finder

// What there is to tell of a candidate.
#pragma once

#include "kernel/defined_model.h"
#include "prover/definitions/specification.h"

namespace margay::counterexample {

// Of a candidate that `is_confirmed`, the polymorphic symbols are as its model has them.
Valuation valuation_of(definitions::Specification& specification,
                       const definitions::Candidate& candidate, bool is_confirmed);

}  // namespace margay::counterexample

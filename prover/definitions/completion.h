// A candidate has values for some symbols at some types. A model needs one for each, at all types.
#pragma once

#include <vector>

#include "prover/definitions/specification.h"

namespace margay::definitions {

// Its values are for all open symbols that the problem rests on, which are generic, and its sizes
// for all open sorts among those.
Candidate completed(Specification& specification, const Candidate& candidate);

// The open sorts of a completed candidate, with their elements.
std::vector<Datatype> enumerations_of(Vocabulary& vocabulary, const Candidate& candidate);

}  // namespace margay::definitions

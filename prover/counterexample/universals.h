// A universal literal of the unfolder's model, and the instances that its terms suggest.
#pragma once

#include <vector>

#include "prover/definitions/unfolder.h"

namespace margay::counterexample {

struct Universal {
  Universal(Terms& terms, const Literal& given);

  Literal literal;
  TermList variables;  // Numbered from 0.
  Term body;           // What it says of them.
};

// The values at which a call in the body equals a relevant term that is older than the node `end`.
std::vector<TermList> matching_instances(definitions::Vocabulary& vocabulary,
                                         const definitions::Unfolder& unfolder,
                                         const Universal& universal, ground::Node end);

}  // namespace margay::counterexample

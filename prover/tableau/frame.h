// The frame conditions that the tableau can use, recognised among the premises by their form.
#pragma once

#include "calculus/context.h"

namespace margay::tableau {

// Each is null, or a clause about X0, X1 and X2. A universal relation serves for all four.
struct Frame {
  const Clause* reflexive = nullptr;   // R 0 0
  const Clause* symmetric = nullptr;   // R 0 1 gives R 1 0
  const Clause* transitive = nullptr;  // R 0 1 and R 1 2 give R 0 2
  const Clause* euclidean = nullptr;   // R 0 1 and R 0 2 give R 1 2

  // Notes `clause` if it is one of those about `relation`, and returns whether it is.
  bool recognise(Context& context, Term relation, const Clause* clause);
};

}  // namespace margay::tableau

// Proves that the equations of a recursion have a solution. stdlib-lp/recursion.lp gives functions
// that satisfy them at all settled calls, and an induction along the reason for termination shows
// that each call is settled.
//
// The plan is that of Krauss, "Partial Recursive Functions in Higher-Order Logic" (2006).
#pragma once

#include "prover/definitions/development.h"
#include "prover/definitions/termination.h"

namespace margay::definitions {

// All that the group and its measures mention is defined already. Only measures need the
// `least_number` principle. Returns whether the equations have been proved.
bool define_recursively(Development& development, TerminationFinder& finder, TermSpan group,
                        const Termination& termination, const Claim* least_number);

}  // namespace margay::definitions

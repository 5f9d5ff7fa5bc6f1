// What a stuck branch waits for: a condition to be decided, or a constructor to appear.
#pragma once

#include "prover/induction/branch.h"

namespace margay::induction {

// An atom within a fact whose truth would let evaluation go on, or the subject of a `match`. Null
// if there is none. Only if `may_loop` does it look at the conditions of equations that could be
// unfolded for ever.
Term open_condition(Steps& steps, const Program& program, const Branch& branch, bool may_loop);

struct Scrutinees {
  Term finite = nullptr;  // Of a type without recursion, so that splitting on it ends.
  TermList half_matched;  // Of calls that have some of the constructors that they need.
};

Scrutinees scrutinees_of(const Program& program, const Branch& branch);

// The variables of `formula` that calls wait for, the most awaited first. If there are none, all
// that have constructors.
TermList induction_variables(const Program& program, Term formula);

}  // namespace margay::induction

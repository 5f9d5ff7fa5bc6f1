// Premises that a problem implies without stating them, by what its built-in words mean.
#pragma once

#include "trusted/check/reference.h"
#include "trusted/check/terms.h"

namespace margay::check {

// Whether `formula` is a disequation of two distinct objects, a fact or law of arithmetic, or a
// conjunction of such.
bool is_theory_fact(Term formula, const Notes& notes, bool may_be_arithmetic, Terms& terms);

// If `formula` is a disequation of two members of a group, the first such group. Otherwise null.
const Group* group_that_implies(Term formula, const Reference& problem, const Notes& notes,
                                Terms& terms);

}  // namespace margay::check

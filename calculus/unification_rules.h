// Triv, Bind, Decomp, FlexRigid and FlexFlex, for constraints that are literals of a clause; and
// Unify, which does the work of many of them in one step.
//
// A rule that returns a clause returns null where it does not apply.
#pragma once

#include "calculus/parent.h"

namespace margay {

// Triv: drops each [s ≃ s]ᶠᶠ.
const Clause* drop_trivial_constraints(Context& context, const Clause* clause);

// Bind: solves the first [X ≃ s]ᶠᶠ where X is not free in s.
const Clause* bind_variable(Context& context, const Clause* clause);

const Clause* decompose_constraint(Context& context, const Clause* clause, uint32_t index);

// FlexRigid: one instance for the imitation and for each projection.
void flex_rigid(Context& context, const Clause* clause, uint32_t index, ClauseList& out);

// FlexFlex: if every literal is a flex-flex constraint, makes both heads of the first constant.
const Clause* flex_flex(Context& context, const Clause* clause);

// Unify: solves the constraint in focus with the kernel's unifier.
void unify_constraint(Context& context, const Focus& focus, ClauseList& out);

}  // namespace margay

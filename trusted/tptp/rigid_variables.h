// ! [P: $o] : ([.] P => [.] [.] P) looks like the scheme 4, but holds in K, since P is one truth
// value for all worlds.
#pragma once

#include "trusted/problem/problem.h"
#include "trusted/tptp/modal_logic.h"

namespace margay::tptp {

// Warns of the first variable for a formula or a predicate that stands below a modal connective
// which its binder is outside of.
void warn_of_rigid_variables(Problem& problem, const ModalLogic& logic);

}  // namespace margay::tptp

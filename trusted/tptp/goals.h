// Finds the goals of a file, and gives each its part under a focus. All of them are still typed and
// translated, so a lemma means the same where it is proved and where it is assumed.
#pragma once

#include <span>

#include "trusted/tptp/focus.h"
#include "trusted/tptp/syntax.h"

namespace margay::tptp {

// Fills `problem.goals`. The negated conjectures are one goal together, which is never a premise.
// Throws InputFailure if the focus names no goal.
void cast_goals(Problem& problem, std::span<Statement> statements, const Focus& focus);

}  // namespace margay::tptp

// Turns a problem with dependent types into one with simple types and the same status, provided
// that its obligations are theorems. docs/dependent-types.md has the translation.
#pragma once

#include <optional>
#include <string>

#include "trusted/tptp/dependent_annotations.h"

namespace margay {

// Fills `problem.obligations`. Throws InputFailure.
void erase_dependent_types(Problem& problem, DependentAnnotations& annotations);

// Once formulas have been set aside: drops their obligations and, given a goal, those of the other
// goals. If there is a conjecture, the rest become conjectures, so its certificate proves them too.
void pose_obligations(Problem& problem, const std::optional<std::string>& goal);

}  // namespace margay

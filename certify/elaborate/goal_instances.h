// The instances at which a refutation uses conjectures that have free variables.
#pragma once

#include <vector>

#include "kernel/clause.h"

namespace margay {

struct OpenGoal {
  Term formula = nullptr;  // Of an input with the role of a conjecture.
  TermList values;         // Terms in its variables.
};
using OpenGoals = std::vector<OpenGoal>;

// For each instance of a goal, what has become of its `values`.
std::vector<TermList> goal_instances(const Clauses& clauses, const Clause* refutation,
                                     const OpenGoals& goals);

}  // namespace margay

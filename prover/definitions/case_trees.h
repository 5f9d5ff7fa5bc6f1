// Turns the equations of one function into a term of matches and conditionals. Where two equations
// apply, the first wins.
//
// After Maranget, "Compiling Pattern Matching to Good Decision Trees" (2008).
#pragma once

#include <absl/functional/function_ref.h>

#include <span>
#include <vector>

#include "prover/definitions/equations.h"
#include "prover/definitions/vocabulary.h"

namespace margay::definitions {

struct CaseTree {
  Term value = nullptr;          // Null if it would be too large.
  std::vector<bool> is_outdone;  // For each equation, whether an earlier one may win against it.
};

// The equations are about `symbol`, at its types. `otherwise` gives the function that takes over
// where none applies.
CaseTree case_tree(Vocabulary& vocabulary, Term symbol, std::span<const Equation> equations,
                   absl::FunctionRef<Term()> otherwise);

}  // namespace margay::definitions

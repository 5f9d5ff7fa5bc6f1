// Values for numeric variables that no trigger binds. A ground solver finds numbers that make the
// clause false in the model. Each variable then gets the bound that is tightest at those numbers,
// as a term, so that the instance rules out more than that one model.
//
// After Reynolds, King and Kuncak, "Solving Quantified Linear Arithmetic by Counterexample-Guided
// Instantiation" (2017).
#pragma once

#include <vector>

#include "prover/instantiation/assignment.h"

namespace margay::instantiation {

// Each result has, by variable index, the terms of `assignment` and one for each other variable.
// There is none if the clause's literals about numbers cannot all be false.
std::vector<TermList> numeric_witnesses(Algebra& algebra, const Clause& clause,
                                        Assignment& assignment, const ground::GroundModel& model);

}  // namespace margay::instantiation

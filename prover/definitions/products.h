// The simplex method takes a product of unknowns for a new unknown. Once a factor has a value, the
// product is linear.
#pragma once

#include "prover/ground/ground_solver.h"

namespace margay::definitions {

// Each says that two relevant products are equal if their factors are, where the model denies that.
ClauseList product_congruences(Clauses& clauses, const ground::GroundSolver& solver,
                               const ground::GroundSolver::Relevant& relevant);

// Each is `factor ≄ numeral ∨ product ≃ the same with that numeral`, for a relevant product whose
// value in the model is wrong.
ClauseList product_corrections(Clauses& clauses, const ground::GroundSolver& solver,
                               const ground::GroundSolver::Relevant& relevant);

// Whether no relevant integer is a fraction in the model.
bool has_whole_integers(const ground::GroundSolver& solver,
                        const ground::GroundSolver::Relevant& relevant);

}  // namespace margay::definitions

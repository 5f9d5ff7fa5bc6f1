// Where an integer has a fractional value, the search splits on p ≤ k or p ≥ k + 1. Taking an
// unknown for p is branch and bound. A sum that the tight bounds force to be fractional does the
// work of a cut, and needs no rule of its own.
//
// After Dillig, Dillig and Aiken, "Cuts from Proofs" (2009).
#pragma once

#include <cstdint>
#include <optional>

#include "prover/ground/linear_theory.h"

namespace margay::ground {

// An inequality that the present values break, as they do its negation. Nothing if all are whole.
// What is tried depends on `turn`, so that no one kind of split runs on for ever.
std::optional<Constraint> integer_branch(const Algebra& algebra, const LinearTheory& linear,
                                         uint64_t turn);

}  // namespace margay::ground

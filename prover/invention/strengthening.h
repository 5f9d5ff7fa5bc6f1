// Inductions that the goal's own claims are too weak for. A proof assistant derives the first two
// from every inductive definition.
//
// It follows no paper.
#pragma once

#include <span>
#include <vector>

#include "prover/invention/demands.h"

namespace margay {

// Values for `unknown`, which `body` makes these demands on:
//   - if `body` says that something is in every set that is closed under some rules: that one of
//     the rules put it there (inversion), and that it is in the closure and meets a claim;
//   - for a step from X y to X (s y): that a claim holds of both y and s y.
std::vector<Term> stronger_claims(Terms& terms, Term unknown, const Literal& body,
                                  std::span<const Demand> demands, std::span<const Term> claims);

}  // namespace margay

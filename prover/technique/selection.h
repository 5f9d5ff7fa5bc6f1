// Literal selection, which spares the search the many orders in which one conclusion can be
// reached. Which literals of a given clause take part in inferences: one selected negative literal,
// or else the maximal ones.
//
// After Bachmair and Ganzinger, "Rewrite-Based Equational Theorem Proving with Selection and
// Simplification" (1994).
#pragma once

#include <vector>

#include "kernel/ordering.h"
#include "prover/strategy/strategy.h"

namespace margay {

struct Eligible {
  std::vector<uint32_t> literals;
  bool maximal = false;   // They were chosen by the ordering.
  bool deferred = false;  // The one literal is a formula that lazy clausification has left whole.
};

Eligible eligible_literals(LiteralSpan clause, const Ordering& ordering, const Strategy& strategy);

}  // namespace margay

// SInE. A large problem's axioms are mostly beside the point, and the search would drown in their
// conclusions. An axiom is relevant if one of its rarest symbols is, starting from the goal.
//
// After Hoder and Voronkov, "Sine Qua Non for Large Theory Reasoning" (2011).
#pragma once

#include <limits>

#include "prover/relevance/symbol_graph.h"

namespace margay {

struct SineLimits {
  int tolerance = 15;  // In tenths: how much commoner than the rarest a symbol may be, and count.
  int levels = std::numeric_limits<int>::max();
  int formulas = std::numeric_limits<int>::max();
};

Spread spread_by_sine(const SymbolGraph& graph, const SineLimits& limits = {});

}  // namespace margay

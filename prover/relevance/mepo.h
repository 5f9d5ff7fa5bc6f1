// MePo. Each level takes the few formulas that are most like what is known so far. A rare symbol
// counts for more, and one that came in late for less.
//
// In the manner of Meng and Paulson, "Lightweight Relevance Filtering for Machine-Generated
// Resolution Problems" (2009).
#pragma once

#include <limits>

#include "prover/relevance/symbol_graph.h"

namespace margay {

struct MepoLimits {
  int batch = 4;   // Formulas of the first level.
  int growth = 2;  // Each level has this many times as many as the one before.
  int levels = 12;
  int formulas = std::numeric_limits<int>::max();
};

Spread spread_by_mepo(const SymbolGraph& graph, const MepoLimits& limits = {});

}  // namespace margay

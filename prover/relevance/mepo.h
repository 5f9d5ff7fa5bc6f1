// MePo. Each level takes the few formulas that are most like what is known so far. A rare symbol
// counts for more, and one that came in late for less.
//
// In the manner of Meng and Paulson, "Lightweight Relevance Filtering for Machine-Generated
// Resolution Problems" (2009).
#pragma once

#include "prover/relevance/symbol_graph.h"

namespace margay {

Spread spread_by_mepo(const SymbolGraph& graph);

}  // namespace margay

// A model by definitions for people, and as data.
#pragma once

#include <string>
#include <vector>

#include "certify/explain/explanation.h"
#include "certify/graph/model_graph.h"
#include "certify/tables/model_data.h"
#include "kernel/defined_model.h"

namespace margay {

// `problem` is the given one throughout.

// Such as `N = 1`: the conjecture's variables, and then the open symbols that it rests on.
std::vector<std::string> failing_values(const Problem& problem, const Valuation& valuation);
std::string write_valuation_tables(const Problem& problem, const Valuation& valuation,
                                   bool shows_definitions);
explain::Explanation explain_valuation(const Problem& problem, const Valuation& valuation);
ModelGraph valuation_graph(const Problem& problem, const Valuation& valuation);
ModelData valuation_data(const Problem& problem, const Valuation& valuation);

}  // namespace margay

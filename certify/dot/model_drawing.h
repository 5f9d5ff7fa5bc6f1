// A model for Graphviz. Each sort is a cluster, and the arrows of a function are dashed.
#pragma once

#include <string>

#include "certify/graph/model_graph.h"

namespace margay {

std::string write_model_dot(const ModelGraph& graph);

}  // namespace margay

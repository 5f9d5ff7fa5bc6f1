// A model as a figure. The nodes stand on an ellipse, where no arrow has to pass through a box.
#pragma once

#include <string>

#include "certify/graph/model_graph.h"

namespace margay::html {

std::string model_picture(const ModelGraph& graph);

}  // namespace margay::html

// A model as a graph for Graphviz. A node is an element, with the constants that name it and the
// predicates that hold of it. Binary relations are arrows, unary functions are dashed arrows, and
// all else is listed in a note.
#pragma once

#include <string>

#include "kernel/model.h"

namespace margay {

std::string write_model_dot(Signature& signature, const Model& model);

}  // namespace margay

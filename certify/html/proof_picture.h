// An argument as a figure: a box for each line, which links to it, and a curve for each citation.
// A short argument has its statements in the boxes, and a long one only their numbers.
#pragma once

#include <string>
#include <vector>

#include "certify/explain/explanation.h"

namespace margay::html {

// The class that the style sheet colours such a line by.
const char* class_of(explain::Line::Kind kind);

std::string proof_picture(const std::vector<explain::Line>& lines);

}  // namespace margay::html

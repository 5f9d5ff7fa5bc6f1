// Places the lines of an argument in rows, each above all that cite it. Rows have a bounded width,
// as in Coffman and Graham's layering, so a long proof grows downwards and keeps its scale.
#pragma once

#include <cstddef>
#include <vector>

#include "certify/explain/explanation.h"

namespace margay::html {

struct Cell {
  size_t row = 0;     // From the top.
  double column = 0;  // From 0 to `columns` - 1. Two cells of a row are at least 1 apart.
};

// A cell for each line.
std::vector<Cell> lay_out(const std::vector<explain::Line>& lines, size_t columns);

}  // namespace margay::html

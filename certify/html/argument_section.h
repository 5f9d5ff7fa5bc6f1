// The lines of an explanation as a list. A line with inferences unfolds to them, without a script.
#pragma once

#include <string>

#include "certify/explain/explanation.h"

namespace margay::html {

std::string argument_markup(const explain::Explanation& explanation);

}  // namespace margay::html

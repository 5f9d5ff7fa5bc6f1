// An explanation for a terminal: numbered lines, each with its reason in brackets.
#pragma once

#include <string>

#include "certify/explain/explanation.h"

namespace margay::explain {

std::string plain_text(const Explanation& explanation);

}  // namespace margay::explain

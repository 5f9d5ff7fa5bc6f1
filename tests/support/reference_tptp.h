// A theory as TPTP text.
#pragma once

#include <cstdint>
#include <string>

#include "support/reference_syntax.h"

namespace margay::reference {

// `seed` chooses among spellings that mean the same. Most parentheses that may go are left out.
std::string as_tptp(const Theory& theory, uint32_t seed);

}  // namespace margay::reference

// Which declarations can matter to the truth of a problem's formulas.
#pragma once

#include <absl/container/flat_hash_set.h>

#include <span>

#include "trusted/tptp/syntax.h"

namespace margay::tptp {

// The declared names that a formula mentions, and those in their types. A symbol with a subrole may
// say what a type is, and so is used if any name in its type is.
absl::flat_hash_set<WordId> used_names(std::span<const Statement> statements);

}  // namespace margay::tptp

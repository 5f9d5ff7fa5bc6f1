// By TPTP, an include's selection omits the declarations and the logic too. But users list only
// formulas, so those statements are kept. That must not settle a question that they leave open.
#pragma once

#include <absl/functional/function_ref.h>

#include <span>

#include "trusted/tptp/scope.h"

namespace margay::tptp {

// Throws InputFailure if an omitted statement may change the status of `problem`, which has been
// read with them all. `is_readable` tells whether it can be read without.
void check_omitted_statements(const Problem& problem, std::span<const Statement> statements,
                              Scope& scope, absl::FunctionRef<bool()> is_readable);

}  // namespace margay::tptp

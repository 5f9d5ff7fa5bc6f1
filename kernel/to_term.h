// From a formula as it was written to a term of the search.
#pragma once

#include <span>

#include "kernel/term.h"
#include "trusted/problem/expression.h"

namespace margay {

// The closed `expression` in normal form, with `type_arguments` for `type_parameters`.
Term to_term(Terms& terms, const Expression* expression, std::span<const Type> type_parameters = {},
             std::span<const Type> type_arguments = {});

}  // namespace margay

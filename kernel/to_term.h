// From a formula as it was written to a term of the search.
#pragma once

#include <span>

#include "kernel/term.h"
#include "trusted/problem/expression.h"

namespace margay {

// The closed `expression` in normal form, with `type_arguments` for `type_parameters`.
Term to_term(Terms& terms, const Expression* expression, std::span<const Type> type_parameters = {},
             std::span<const Type> type_arguments = {});

// For a part of a formula. The variables that are bound around it have these closed `values`, by
// level.
Term to_term_with(Terms& terms, const Expression* expression, TermSpan values);

}  // namespace margay

// From a term of the search back to the problem's language.
#pragma once

#include "trusted/problem/expression.h"

namespace margay {

// Unfolds abbreviations, and turns Skolem symbols into choices. Null if that makes it too large.
Term in_symbols_of_problem(Terms& terms, Term witness);

// For a closed term without free variables.
const Expression* expression_of_witness(Expressions& make, Terms& terms, Term witness);

Term with_arithmetic_evaluated(Terms& terms, Term witness);

}  // namespace margay

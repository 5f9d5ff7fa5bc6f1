// From a term of the search back to the problem's language.
#pragma once

#include <span>

#include "kernel/input_formula.h"
#include "kernel/term.h"
#include "trusted/problem/expression.h"

namespace margay {

// Unfolds abbreviations, and turns Skolem symbols into choices. Null if that makes it too large.
Term in_symbols_of_problem(Terms& terms, Term witness);

// Whether it has a choice that `input` lacks, as one that stands for a Skolem symbol.
bool has_own_choice(Term witness, std::span<const InputFormula> input);

// For a closed term without free variables.
const Expression* expression_of_witness(Expressions& make, Terms& terms, Term witness);

// `part` of a formula, word for word, but with such terms for the variables that are bound around
// it.
const Expression* expression_with_witnesses(Expressions& make, Terms& terms, const Expression* part,
                                            TermSpan witnesses);

}  // namespace margay

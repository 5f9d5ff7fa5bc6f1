// What Margay has made of a problem, as a theory that a reference model can evaluate.
//
// The premises keep their names. What Margay assumes on behalf of the language has a name that the
// original lacks. The last statement is the one goal, if there is any.
#pragma once

#include <string>
#include <string_view>

#include "support/reference_syntax.h"
#include "trusted/problem/problem.h"

namespace margay::reference {

Sort imported_sort(Type type);
Theory imported_problem(const Problem& problem, const Theory& original);

// Reads the whole problem.lp, with its notes for the checker, by a parser of its own. Throws
// std::runtime_error.
Theory imported_module(std::string_view text, const Theory& original);

// For both importers: the standard meaning of a symbol that Margay declares under `name`.
Meaning meaning_of_name(std::string_view name, bool is_distinct_object);
// And whether Margay has made a type up, for a goal about all types.
bool is_arbitrary_type(std::string_view name, const Theory& original);

}  // namespace margay::reference

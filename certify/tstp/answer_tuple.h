// The value of an `SZS answers Tuple` line.
#pragma once

#include <span>
#include <string>

#include "kernel/term.h"
#include "trusted/problem/problem.h"

namespace margay {

// As [[a, b]|_], or [([a]|[b])|_] if all that is known is that one of several tuples is right.
std::string write_answer_tuple(const Problem& problem, Terms& terms,
                               std::span<const TermList> alternatives);

}  // namespace margay

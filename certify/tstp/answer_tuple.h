// The value of an `SZS answers Tuple` line.
#pragma once

#include <span>
#include <string>
#include <vector>

#include "kernel/term.h"
#include "trusted/problem/problem.h"

namespace margay {

// For each alternative, the text of each of its terms.
using AnswerTexts = std::vector<std::vector<std::string>>;

AnswerTexts write_answer(const Problem& problem, Terms& terms,
                         std::span<const TermList> alternatives);

// As [[a, b]|_], or [([a]|[b])|_] if all that is known is that one of several tuples is right.
std::string answer_tuple(const AnswerTexts& alternatives);

}  // namespace margay

// An answer, as it stands in an `SZS answers Tuple` line.
#pragma once

#include <functional>
#include <set>
#include <span>
#include <string>
#include <utility>
#include <vector>

#include "kernel/term.h"
#include "trusted/problem/problem.h"

namespace margay {

// For each alternative, the text of each of its terms.
using AnswerTexts = std::vector<std::vector<std::string>>;

struct AnswerStyle {
  bool is_thf = false;  // Otherwise it is used only where nothing less will do.
  std::vector<std::pair<Term, std::string>> spellings;  // Of some of the free variables.
  std::vector<ArbitraryType> type_variables;
  std::set<std::string, std::less<>> taken_names;  // No other variable gets one of these.
};

AnswerTexts write_answer(const Problem& problem, Terms& terms,
                         std::span<const TermList> alternatives, const AnswerStyle& style);

// As [a, b], or ([a]|[b]) if all that is known is that one of several tuples is right.
std::string answer_tuple(const AnswerTexts& alternatives);

}  // namespace margay

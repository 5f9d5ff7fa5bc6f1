// Clauses with all that they were derived from, as bytes for another worker of the same run. That
// worker derives them again step by step, so its certificate shows their proofs like any other.
#pragma once

#include <deque>
#include <functional>
#include <string>
#include <string_view>

#include "calculus/context.h"

namespace margay {

// Whether the formula is one of the problem's, rather than a fact that a search has stated.
inline bool is_among(const Problem& problem, const Formula* formula) {
  const Formula* first = problem.formulas.data();
  return !std::less()(formula, first) && std::less()(formula, first + problem.formulas.size());
}

// As many of the first clauses as fit a message. It passes over one whose proof rests on the cases
// of a split, or on a fact that the search has stated.
std::string pack_proofs(const Problem& problem, const ClauseList& clauses);

// The first `most` of them. Their input formulas go to `inputs`.
ClauseList unpack_proofs(Context& context, std::string_view bytes, size_t most,
                         std::deque<InputFormula>& inputs);

}  // namespace margay

// How much an answer tells.
#pragma once

#include <span>
#include <vector>

#include "kernel/input_formula.h"
#include "prover/question/answer_list.h"
#include "prover/question/question.h"

namespace margay {

ListedAnswer rate(Terms& terms, const Alternatives& alternatives, const Question& question,
                  std::span<const InputFormula> input);

// The selections that leave no doubt about the first `asked` values. Single tuples come first.
std::vector<Alternatives> certain_parts(const Alternatives& alternatives, size_t asked);

}  // namespace margay

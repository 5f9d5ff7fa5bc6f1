// A monomorphic problem that no file holds, such as the embedding of a modal one, in THF.
#pragma once

#include <string>
#include <string_view>

#include "kernel/problem.h"

namespace margay {

// Gives each formula a wording, so that a derivation can quote it as coming from `file`.
void word_in_thf(Problem& problem, std::string_view file);

// The declarations, and the formulas as word_in_thf() has worded them.
std::string write_thf_problem(Problem& problem);

}  // namespace margay

// Why a run has neither a proof nor a model, and what to try.
#pragma once

#include <optional>
#include <string>
#include <vector>

#include "prover/cli/report.h"

namespace margay {

// Each text is a sentence, or several.
struct WhyNot {
  const char* code;  // For programs, such as "time-limit".
  std::string cause;
  std::vector<std::string> findings;  // What the search has learnt all the same.
  std::vector<std::string> advice;
};

// Nothing for an answer, and for an error.
std::optional<WhyNot> why_not(const Report& report, const Options& options);

}  // namespace margay

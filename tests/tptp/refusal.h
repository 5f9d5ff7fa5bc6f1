// What the reader says about text that it refuses.
#pragma once

#include <doctest/doctest.h>

#include <string>

#include "trusted/translate/read_problem.h"

namespace margay {

// The status, a space and the message; or "accepted".
template <typename Read>
std::string outcome_of(const Read& read) {
  try {
    read();
    return "accepted";
  } catch (const InputFailure& failure) {
    return std::string(name_of(failure.status())) + " " + failure.what();
  }
}

inline std::string outcome_of_text(const std::string& text, const ReadOptions& options = {}) {
  return outcome_of([&] { parse_problem(text, "in.p", options); });
}

inline void check_refusal(const std::string& outcome, const std::string& status,
                          const std::string& phrase) {
  CAPTURE(outcome);
  CAPTURE(phrase);
  CHECK(outcome.starts_with(status));
  CHECK(outcome.find(phrase) != std::string::npos);
}

}  // namespace margay

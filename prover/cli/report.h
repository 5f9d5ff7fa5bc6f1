// The outcome of a run in words, as it travels from the process that found it to the one that
// prints it.
#pragma once

#include <string>
#include <tuple>

#include "prover/cli/options.h"
#include "prover/portfolio/wire.h"
#include "prover/solve/result.h"

namespace margay {

// Among the texts of a report, the one that --embed asks for.
constexpr const char* kEmbeddingText = "embedding";

struct Report {
  Status status = Status::kError;
  std::string message;  // Why, or what the status is to be taken to mean.
  Evidence evidence;
  std::string answer;  // To a question.
  Timings seconds;

  static auto fields(auto& self) {
    return std::tie(self.status, self.message, self.evidence, self.answer, self.seconds);
  }
};

// Leaves out the warnings that are on the board.
Report report_of(Result result, const Options& options);

}  // namespace margay

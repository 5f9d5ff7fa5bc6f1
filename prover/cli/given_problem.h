// The problem that the command line names, as the engines and the checker are to see it.
#pragma once

#include <memory>
#include <optional>

#include "kernel/kripke.h"
#include "kernel/problem.h"
#include "prover/cli/options.h"

namespace margay {

struct GivenProblem {
  std::unique_ptr<Problem> problem;        // Always classical.
  std::optional<KripkeVocabulary> kripke;  // If it is the embedding of a modal problem.
};

// Throws InputFailure.
GivenProblem read_given_problem(const Options& options);

}  // namespace margay

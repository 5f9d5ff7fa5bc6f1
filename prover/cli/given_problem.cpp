#include "prover/cli/given_problem.h"

#include <cstdlib>
#include <utility>

#include "certify/tstp/problem_text.h"
#include "prover/modal/embedding.h"
#include "prover/tptp/reader.h"

namespace margay {

GivenProblem read_given_problem(const Options& options) {
  const char* root = std::getenv("TPTP");
  Reading reading = read_input(options.problem, {.tptp_root = root == nullptr ? "" : root});
  if (!reading.logic) return {std::move(reading.problem)};
  KripkeVocabulary kripke = embed(*reading.problem, *reading.logic);
  word_in_thf(*reading.problem, options.problem + ", embedded");
  return {std::move(reading.problem), std::move(kripke)};
}

}  // namespace margay

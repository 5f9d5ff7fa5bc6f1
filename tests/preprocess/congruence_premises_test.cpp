#include "prover/preprocess/congruence_premises.h"

#include <doctest/doctest.h>

#include "support/clause_bench.h"

namespace margay {
namespace {

TEST_CASE_FIXTURE(ClauseBench, "only a premise that replacement can make true is solved") {
  const auto is_solved = [&](const std::string& premise) {
    const std::string formula = "+ ! [W: $i > $o,V: $o] : ((" + premise + ") => ((k @ W) => V))";
    return solve_congruence_premises(context, clause(formula)) != nullptr;
  };
  CHECK(is_solved("! [U: $i] : (((f @ U) = a) => ((W @ U) <=> V))"));
  CHECK(is_solved("! [U: $i] : ((s & (a = (f @ U))) => (V = (W @ U)))"));
  CHECK_FALSE(is_solved("! [U: $i] : ((p @ U) => ((W @ U) <=> V))"));
  CHECK_FALSE(is_solved("! [U: $i] : ((b = a) => ((W @ U) <=> V))"));
  CHECK_FALSE(is_solved("! [U: $i] : (((f @ U) = (g @ U)) => ((W @ U) <=> V))"));
  CHECK_FALSE(is_solved("! [U: $i] : (((f @ U) = (d @ W)) => ((W @ U) <=> V))"));
  CHECK_FALSE(is_solved("! [U: $i] : (((f @ U) = a) => ((W @ U) <=> (p @ U)))"));
}

}  // namespace
}  // namespace margay

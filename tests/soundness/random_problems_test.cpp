// Hunts for unsoundness: random problems under random strategies, against brute-force semantics.

#include <doctest/doctest.h>

#include <string>

#include "support/finite_model.h"
#include "support/proof_search.h"
#include "support/random_problem.h"
#include "support/random_strategy.h"
#include "support/random_thf.h"
#include "support/vocabulary.h"

namespace margay {
namespace {

bool is_refuted_by_brute_force(const std::string& conjecture) {
  ParsedProblem parsed(std::string(kVocabulary) + "thf(goal,conjecture,(" + conjecture + ")).");
  return has_small_countermodel(parsed.problem());
}

TEST_CASE("brute force finds countermodels, and none to a valid formula") {
  CHECK(is_refuted_by_brute_force("s => t"));
  CHECK(is_refuted_by_brute_force("(f @ a) = (f @ b)"));
  CHECK(is_refuted_by_brute_force("! [X: $i, Y: $i, Z: $i] : ((X = Y) | (Y = Z) | (X = Z))"));
  CHECK(is_refuted_by_brute_force("(p @ a) => (p @ (e @ p))"));
  CHECK(is_refuted_by_brute_force(
      "(! [X: $i] : ? [Y: $i] : (X = Y)) => ? [Y: $i] : ! [X: $i] : (X = Y)"));
  RandomThf random(1);
  for (int round = 0; round < 60; ++round) {
    const std::string valid = schema_instance(random, false);
    CHECK_MESSAGE(!is_refuted_by_brute_force(valid), valid);
  }
}

TEST_CASE("a problem with a countermodel is never proved, and every proof checks") {
  constexpr int kGivenLimit = 40;
  constexpr uint32_t kProofsPerLambdapiRun = 100;
  const uint32_t problems = 1000 * test_scale();
  uint32_t proved = 0;
  uint32_t with_countermodel = 0;
  RuleCounts proofs_using;
  for (uint32_t seed = 0; seed < problems; ++seed) {
    RandomThf random(seed);
    const std::string text = random_problem(random);
    Strategy strategy = random_strategy(random);
    if (seed % 5 == 0) strategy.engine = EngineKind::kInstantiation;
    INFO("seed ", seed, ", --strategy ", to_string(strategy), "\n", text);
    ProofSearch search(std::string(kVocabulary) + text, strategy, kGivenLimit);
    const bool has_countermodel = has_small_countermodel(search.problem());
    with_countermodel += has_countermodel;
    if (!search.proved()) continue;
    CHECK_FALSE(has_countermodel);
    for (size_t i = 0; i < kRuleCount; ++i) {
      proofs_using[static_cast<Rule>(i)] += search.proof_uses(static_cast<Rule>(i));
    }
    if (++proved % kProofsPerLambdapiRun == 0) {
      CHECK_NOTHROW(search.expect_certified());
    } else {
      CHECK(search.refusal_by_checker() == "");
    }
  }
  // Or the hunt would be looking in the wrong place.
  CHECK(proved > problems / 3);
  CHECK(with_countermodel > problems / 6);
  CHECK(proofs_using[Rule::kPara] > problems / 20);
  using enum Rule;
  for (const Rule rule : {kRW, kNFE, kLEQ, kACI, kUnfold, kName, kCases, kResolve, kCongruence}) {
    CHECK_MESSAGE(proofs_using[rule] > 0, name_of(rule));
  }
}

}  // namespace
}  // namespace margay

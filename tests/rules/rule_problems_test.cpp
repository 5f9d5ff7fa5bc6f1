// Each rule has a problem here, named after it, whose search or proof needs that rule.

#include <doctest/doctest.h>

#include <string>

#include "support/problem_file.h"
#include "support/proof_search.h"

namespace margay {
namespace {

bool only_deletes(Rule rule) {
  return rule == Rule::kACD || rule == Rule::kTD1 || rule == Rule::kTD2 || rule == Rule::kCS;
}

void check_problem_of(Rule rule) {
  const ProblemFile file(MARGAY_SOURCE_DIR "/tests/rules/" + std::string(name_of(rule)) + ".p");
  constexpr int kGivenLimit = 500;
  ProofSearch search(file.text(), parse_strategy(file.strategy()), kGivenLimit);
  CHECK(search.proved());
  if (!search.proved()) return;  // REQUIRE would skip the other rules.
  CHECK(search.fired(rule));
  CHECK(search.proof_uses(rule) != only_deletes(rule));
  search.expect_certified();
}

TEST_CASE("every rule takes part in a certified proof") {
  for (size_t i = 0; i < kRuleCount; ++i) {
    const std::string name(kRuleNames[i]);
    SUBCASE(name.c_str()) { check_problem_of(static_cast<Rule>(i)); }
  }
}

}  // namespace
}  // namespace margay

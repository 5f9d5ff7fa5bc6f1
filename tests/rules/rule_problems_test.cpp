// Each rule has a problem here, named after it, whose search or proof needs that rule.

#include <doctest/doctest.h>

#include <fstream>
#include <regex>
#include <sstream>
#include <string>

#include "support/problem_file.h"
#include "support/proof_search.h"

namespace margay {
namespace {

bool only_deletes(Rule rule) {
  return rule == Rule::kACD || rule == Rule::kTD1 || rule == Rule::kTD2 || rule == Rule::kCS;
}

// A script cites an input by its name, and states the same formula before and after LiftEq.
bool has_no_step_of_its_own(Rule rule) { return rule == Rule::kInput || rule == Rule::kLiftEq; }

// What the manual shows for a rule: from the comment that names it to the next one.
std::string documented_step(Rule rule) {
  std::ostringstream page;
  page << std::ifstream(MARGAY_SOURCE_DIR "/docs/calculus.md").rdbuf();
  std::smatch step;
  const std::string text = page.str();
  std::regex_search(text, step,
                    std::regex("\n// " + std::string(name_of(rule)) + "( .*)?(\n[^/`\n].*)+"));
  return step.str();
}

std::string without_spacing(std::string text) {
  std::erase_if(text, [](char c) { return c == ' ' || c == '\n'; });
  return text;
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
  expect_valid_certificate(search.script(), LambdapiBase::kStdlib);
  const std::string shown = documented_step(rule);
  CHECK(shown.empty() == (only_deletes(rule) || has_no_step_of_its_own(rule)));
  CHECK_MESSAGE(
      without_spacing(search.script().proof).find(without_spacing(shown)) != std::string::npos,
      shown);
}

TEST_CASE("every rule takes part in a certified proof") {
  for (size_t i = 0; i < kRuleCount; ++i) {
    const std::string name(kRuleNames[i]);
    SUBCASE(name.c_str()) { check_problem_of(static_cast<Rule>(i)); }
  }
}

}  // namespace
}  // namespace margay

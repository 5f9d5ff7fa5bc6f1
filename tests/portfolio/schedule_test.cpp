#include "prover/portfolio/schedule.h"

#include <doctest/doctest.h>

#include <string>
#include <utility>
#include <vector>

#include "prover/portfolio/problem_class.h"
#include "support/parsed_problem.h"

namespace margay {
namespace {

std::vector<std::pair<std::string, std::string>> a_problem_of_each_class() {
  const std::string types = "thf(p,type,p: $i > $o). thf(a,type,a: $i). thf(d,type,d: $o).";
  const std::string definition = "thf(d,definition,d = (p @ a)).";
  std::string chain = "d";
  for (int i = 0; i < 40; ++i) chain = "((p @ a) => " + chain.append(")");
  return {
      {"first-order", types + "thf(g,conjecture,? [X: $i] : (p @ X))."},
      {"higher-order", types + "thf(g,conjecture,? [P: $i > $o] : (P @ a))."},
      {"defined", types + definition + "thf(g,conjecture,d)."},
      {"large", types + "thf(g,conjecture," + chain + ")."},
      {"large-defined", types + definition + "thf(g,conjecture," + chain + ")."},
  };
}

TEST_CASE("a problem's class follows from its logical features") {
  for (const auto& [name, text] : a_problem_of_each_class()) {
    const ParsedProblem parsed(text);
    CHECK(std::string(class_of(features_of(parsed.input()))) == name);
  }
}

TEST_CASE("a schedule opens with the default strategy and fills the time exactly") {
  for (const auto& example : a_problem_of_each_class()) {
    const ParsedProblem parsed(example.second);
    size_t slices_before = 0;
    for (const double seconds : {0.01, 2.0, 60.0}) {
      const std::vector<Slice> slices = schedule_for(parsed.input(), seconds);
      REQUIRE(slices.size() > slices_before);
      CHECK(to_string(slices[0].strategy) == "default");
      double total = 0;
      for (const Slice& slice : slices) total += slice.seconds;
      CHECK(total == doctest::Approx(seconds));
      slices_before = slices.size();
    }
  }
}

}  // namespace
}  // namespace margay

#include "prover/portfolio/schedule.h"

#include <doctest/doctest.h>

#include <map>
#include <set>
#include <string>
#include <utility>
#include <vector>

#include "prover/portfolio/problem_class.h"
#include "prover/portfolio/variations.h"
#include "support/parsed_problem.h"

namespace margay {
namespace {

std::vector<std::pair<std::string, std::string>> a_problem_of_each_class() {
  const std::string types = "thf(p,type,p: $i > $o). thf(a,type,a: $i). thf(d,type,d: $o).";
  const std::string definition = "thf(d,definition,d = (p @ a)).";
  const auto chain = [](int length) {
    std::string text = "(! [P: $i > $o] : (P @ a))";
    for (int i = 0; i < length; ++i) text = "((p @ a) => " + text.append(")");
    return "thf(g,conjecture," + text + ").";
  };
  const auto facts = [](int count) {
    std::string text;
    for (int i = 0; i < count; ++i) text += "thf(fact,axiom,p @ a).";
    return text;
  };
  return {
      {"first-order", types + "thf(g,conjecture,? [X: $i] : (p @ X))."},
      {"higher-order", types + chain(0)},
      {"medium", types + chain(15)},
      {"large", types + chain(150)},
      {"nearly-first-order", types + facts(20) + chain(0)},
      {"functionals", "thf(k,type,k: ($i > $o) > $o). thf(all,axiom,! [P: $i > $o] : ~ (k @ P))."},
      {"defined", types + definition + chain(0)},
      {"large-defined", types + definition + chain(40)},
      {"first-order", types + "thf(all,axiom,! [A: $tType,X: A] : (X = X))."},
      {"large-first-order", types + facts(150)},
      {"library", types + facts(2500) + chain(0)},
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
      const std::vector<Slice> slices = schedule_for(parsed.input(), seconds, Mode::kProve);
      REQUIRE(slices.size() > slices_before);
      CHECK(to_string(slices[0].strategy) == "default");
      double total = 0;
      for (const Slice& slice : slices) total += slice.seconds;
      CHECK(total == doctest::Approx(seconds));
      slices_before = slices.size();
    }
  }
}

TEST_CASE("a long run goes on with fresh strategies, none of which takes all the time") {
  for (const auto& example : a_problem_of_each_class()) {
    const ParsedProblem parsed(example.second);
    std::set<std::string> shaken;
    for (const Slice& slice : schedule_for(parsed.input(), 8 * 180, Mode::kProve)) {
      CHECK(slice.seconds < 20);
      if (slice.strategy.seed != 0) CHECK(shaken.insert(to_string(slice.strategy)).second);
    }
    CHECK(shaken.size() > 100);
  }
}

TEST_CASE("in a competition, short and long variations get about the same time") {
  Variations variations({{Strategy(), 1}});
  std::map<double, double> seconds_by_length;
  size_t heirs = 0;
  for (double passed = 0; passed < 8 * 240;) {
    const Slice slice = variations.next();
    if (passed < 5) CHECK(slice.seconds < 1);
    passed += slice.seconds;
    seconds_by_length[slice.seconds] += slice.seconds;
    heirs += slice.strategy.draw > 0 ? 1 : 0;
  }
  CHECK(seconds_by_length.size() == 4);
  for (const auto& each : seconds_by_length)
    CHECK(each.second == doctest::Approx(480).epsilon(0.05));
  CHECK(heirs > 500);
}

TEST_CASE("on a large library, the slices that select premises come first") {
  std::string text;
  for (int i = 0; i < 30'000; ++i) text += "fof(law,axiom,![X]:(p(f(f(f(X)))) => q(g(g(X))))).";
  const ParsedProblem parsed(text);
  const std::vector<Slice> slices = schedule_for(parsed.input(), 10, Mode::kProve);
  CHECK(slices[0].strategy.premises > 0);
  CHECK(slices[1].strategy.reserve >= 30'000);
}

TEST_CASE("a polymorphic library is searched on demand, however few instances it starts with") {
  const ParsedProblem parsed(a_problem_of_each_class()[0].second);
  const std::vector<Slice> slices =
      schedule_for(parsed.input(), 10, Mode::kProve, {.polymorphic_formulas = 50'000});
  CHECK(slices[1].strategy.reserve >= 50'000);
}

TEST_CASE("the engine for finite types has a turn only where there are some") {
  const auto has_turn = [](const std::string& text) {
    const ParsedProblem parsed(text);
    return std::ranges::any_of(schedule_for(parsed.input(), 10, Mode::kProve), [](auto& slice) {
      return slice.strategy.engine == EngineKind::kFinite;
    });
  };
  CHECK(has_turn("fof(a,axiom,![X]:(X = a | b = X))."));
  CHECK(has_turn("thf(a,axiom,![F:$o>$o]:(F@$true))."));
  CHECK_FALSE(has_turn("fof(a,axiom,![X]:(X = a | p(X)))."));
  CHECK_FALSE(has_turn("thf(a,axiom,![F:$i>$o,X:$i]:(F@X))."));
}

TEST_CASE("the model finder gets an early turn and a small share, as the mode says") {
  const ParsedProblem parsed(a_problem_of_each_class()[1].second);
  const auto seconds_of = [&](EngineKind engine, Mode mode) {
    double total = 0;
    for (const Slice& slice : schedule_for(parsed.input(), 10, mode)) {
      if (slice.strategy.engine == engine) total += slice.seconds;
    }
    return total;
  };
  CHECK(seconds_of(EngineKind::kModels, Mode::kProve) == 0);
  CHECK(seconds_of(EngineKind::kModels, Mode::kDisprove) == 10);
  const double for_models = seconds_of(EngineKind::kModels, Mode::kBoth);
  CHECK(for_models < 0.5);
  const double for_proofs = seconds_of(EngineKind::kSaturation, Mode::kBoth) +
                            seconds_of(EngineKind::kInstantiation, Mode::kBoth);
  CHECK(for_models + for_proofs == doctest::Approx(10));

  const std::vector<Slice> slices = schedule_for(parsed.input(), 60, Mode::kBoth);
  CHECK(slices[0].seconds < 0.05);
  CHECK(slices[1].strategy.engine == EngineKind::kModels);
}

TEST_CASE("on a tiny first-order problem, the finder gets nearly half") {
  const ParsedProblem parsed(a_problem_of_each_class()[0].second);
  double for_models = 0;
  for (const Slice& slice : schedule_for(parsed.input(), 10, Mode::kBoth))
    for_models += slice.strategy.engine == EngineKind::kModels ? slice.seconds : 0;
  CHECK(for_models == doctest::Approx(4.8).epsilon(0.01));
}

bool is_for_numbers(const Slice& slice) {
  return slice.strategy.engine == EngineKind::kInstantiation || slice.strategy.chaining;
}

TEST_CASE("with numbers, their own slices come first and have most of the time") {
  const ParsedProblem parsed("thf(p,type,p: $int > $o). thf(g,conjecture,p @ 1).");
  for (const double seconds : {5.0, 60.0, 2000.0}) {
    const std::vector<Slice> slices =
        schedule_for(parsed.input(), seconds, Mode::kProve, {.has_numbers = true});
    CHECK(slices[0].strategy.engine == EngineKind::kInstantiation);
    double share = 0;
    for (const Slice& slice : slices) share += is_for_numbers(slice) ? slice.seconds / seconds : 0;
    CHECK(share > 0.5);
    CHECK(share < 0.75);
  }
}

TEST_CASE("with numbers, a slice that does not compute comes before the first with laws") {
  const ParsedProblem parsed("thf(p,type,p: $int > $o). thf(g,conjecture,p @ 1).");
  std::vector<Slice> slices = schedule_for(parsed.input(), 10, Mode::kProve, {.has_numbers = true});
  std::erase_if(slices, is_for_numbers);
  REQUIRE(slices.size() > 2);
  CHECK(slices[0].strategy.laws == Laws::kNone);
  CHECK(slices[1].strategy.laws == Laws::kNone);
  CHECK_FALSE(slices[1].strategy.evaluate);
  CHECK(slices[2].strategy.laws == Laws::kOrder);
}

}  // namespace
}  // namespace margay

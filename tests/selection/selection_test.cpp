// What a slice takes of the premises at its start, and what it asks for later.
#include <absl/strings/str_cat.h>
#include <doctest/doctest.h>

#include <string>

#include "support/proof_search.h"

namespace margay {
namespace {

bool is_proved_with(const std::string& problem, const std::string& strategy) {
  constexpr int kGivenLimit = 400;
  ProofSearch search(problem, parse_strategy(strategy), kGivenLimit);
  if (search.proved()) search.expect_certified();
  return search.proved();
}

std::string idle_premises(int count) {
  std::string text;
  for (int i = 0; i < count; ++i) absl::StrAppend(&text, "fof(idle,axiom,idle", i, "(d)).");
  return text;
}

TEST_CASE("a slice pays only for the premises that it takes") {
  const std::string problem =
      idle_premises(500) + "fof(a,axiom,![X]:p(X)). fof(g,conjecture,p(c)).";
  const ProofSearch search(problem, parse_strategy("premises=3"), 10);
  CHECK(search.proved());
  CHECK(search.statistics().fired[Rule::kInput] == 4);
  CHECK_FALSE(is_proved_with(problem, "premises=500,ranking=as_sent"));
  CHECK(is_proved_with(problem, "premises=501,ranking=as_sent"));
}

TEST_CASE("definitions and the goal's hypotheses are taken however they rank") {
  const std::string problem = idle_premises(5) + R"(
    thf(d, definition, q = p). fof(h, hypothesis, p). fof(g, conjecture, q).)";
  const std::string typed = "thf(p, type, p: $o). thf(q, type, q: $o)." + problem;
  CHECK(is_proved_with(typed, "premises=1,ranking=as_sent"));
  CHECK_FALSE(is_proved_with(typed, "premises=1,ranking=as_sent,rank_definitions=on"));
}

TEST_CASE("a premise in reserve enters once a clause asks for it, and no other does") {
  const std::string problem = idle_premises(50) + R"(
    fof(a, axiom, ![X]: (p(X) => q(f(X)))). fof(b, axiom, ![X]: (q(f(X)) => r(X))).
    fof(unmet, axiom, ![X]: (q(g(X)) => s(X))). fof(goal, conjecture, ![X]: (p(X) => r(X))).)";
  const std::string few = "premises=1,ranking=as_sent";
  CHECK_FALSE(is_proved_with(problem, few));
  CHECK_FALSE(is_proved_with(problem, few + ",reserve=51"));
  ProofSearch search(problem, parse_strategy(few + ",reserve=100"), 100);
  REQUIRE(search.proved());
  search.expect_certified();
  CHECK(search.statistics().fired[Rule::kInput] == 4);
}

TEST_CASE("a late premise has its definitions unfolded, in every round") {
  const std::string problem = R"(
    thf(p, type, p: $i > $o). thf(q, type, q: $i > $o). thf(d, type, d: $i > $o).
    thf(f, type, f: $i > $i). thf(idle, axiom, $true).
    thf(def, definition, d = (^[X: $i]: (q @ (f @ X)))).
    thf(a, axiom, ![X: $i]: ((p @ X) => (d @ X))). thf(b, axiom, ![X: $i]: ((q @ X) => (p @ X))).
    thf(goal, conjecture, ![X: $i]: ((p @ X) => (p @ (f @ (f @ (f @ X)))))).)";
  for (const char* more : {"", ",unfold=propositions", ",restart=2,restart_memory=1,lemmas=0"})
    CHECK(is_proved_with(problem, absl::StrCat("premises=1,ranking=as_sent,reserve=9", more)));
}

TEST_CASE("the search asks for instances at $o and at function types") {
  CHECK(is_proved_with("thf(a,axiom,![A:$tType,X:A,Y:A]:(X=Y)).", "reserve=1"));
  CHECK_FALSE(is_proved_with("thf(a,axiom,![A:$tType,X:A,Y:A]:(X=Y)).", "default"));
  const std::string at_functions = R"(
    thf(id, type, id: !>[A: $tType]: (A > A)). thf(f, type, f: $i > $i).
    thf(law, axiom, ![A: $tType, X: A]: ((id @ A @ X) = X)).
    thf(goal, conjecture, ![X: $i]: ((id @ ($i > $i) @ f @ X) = (f @ X))).)";
  CHECK(is_proved_with(at_functions, "type_instances=0,reserve=1"));
  CHECK_FALSE(is_proved_with(at_functions, "type_instances=0"));
}

TEST_CASE("a TFF premise is not asked for at $o") {
  CHECK_FALSE(is_proved_with("tff(a,axiom,![A:$tType,X:A,Y:A]:(X=Y)).", "reserve=1"));
}

TEST_CASE("one premise is asked for at ever larger types, as far as the strategy allows") {
  const std::string problem = R"(
    tff(l, type, l: $tType > $tType). tff(wrap, type, wrap: !>[A: $tType]: (A > l(A))).
    tff(ok, type, ok: !>[A: $tType]: (A > $o)).
    tff(step, axiom, ![A: $tType, X: A]: (ok(A, X) => ok(l(A), wrap(A, X)))).
    tff(goal, conjecture, ![X: $i]: (ok($i, X) => ok(l(l(l($i))),
      wrap(l(l($i)), wrap(l($i), wrap($i, X)))))).)";
  CHECK(is_proved_with(problem, "type_instances=0,reserve=1"));
  CHECK_FALSE(is_proved_with(problem, "type_instances=0,reserve=1,demands=2"));
}

TEST_CASE("an instance comes with the class rules that it needs, and only if they hold") {
  const auto problem = [](const std::string& member) {
    return R"(
      thf(n, type, n: $tType). thf(ord, type, ord: !>[A: $tType]: $o).
      thf(le, type, le: !>[A: $tType]: (A > A > $o)).
      thf(refl, axiom, ![A: $tType]: ((ord @ A) => ![X: A]: (le @ A @ X @ X))).
      thf(lifted, axiom, ![A: $tType, B: $tType]: ((ord @ B) => (ord @ (A > B)))).
      thf(base, axiom, ord @ )" +
           member + "). thf(goal, conjecture, ![F: $i > n]: (le @ ($i > n) @ F @ F)).";
  };
  for (const char* strategy : {"premises=1", "type_instances=0,reserve=1"}) {
    CHECK(is_proved_with(problem("n"), strategy));
    CHECK_FALSE(is_proved_with(problem("$i"), strategy));
  }
}

TEST_CASE("local facts can count as the goal") {
  const std::string problem = R"(
    fof(law, axiom, ![X]: (p(X) => q(X))). fof(h1, axiom, p(a)). fof(h2, axiom, ~q(a)).
    fof(goal, conjecture, r(a)).)";
  CHECK(is_proved_with(problem, "support=all,local_facts=on"));
  CHECK_FALSE(is_proved_with(problem, "support=all"));
}

}  // namespace
}  // namespace margay

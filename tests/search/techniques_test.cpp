// Techniques of the search that are not rules, each on a small problem that needs it.
#include <doctest/doctest.h>

#include <string>

#include "support/proof_search.h"

namespace margay {
namespace {

constexpr int kTechniqueGivenLimit = 400;

bool proves_and_certifies(const std::string& problem, const std::string& strategy) {
  ProofSearch search(problem, parse_strategy(strategy), kTechniqueGivenLimit);
  if (search.proved()) search.expect_certified();
  return search.proved();
}

TEST_CASE("grounding finds a one-coloured triangle among infinitely many points") {
  const std::string problem = R"(
    fof(injective, axiom, ! [X, Y] : (s(X) = s(Y) => X = Y)).
    fof(first, axiom, ! [X] : s(X) != z).
    fof(coloured, axiom, ! [X, Y] : (X = Y | red(X, Y) | blue(X, Y))).
    fof(no_red, axiom, ! [X, Y, Z] : ~ (red(X, Y) & red(X, Z) & red(Y, Z))).
    fof(no_blue, axiom, ! [X, Y, Z] : ~ (blue(X, Y) & blue(X, Z) & blue(Y, Z))).)";
  CHECK(proves_and_certifies(problem, "ground=6,split=all,flex_terms=none"));
  CHECK_FALSE(proves_and_certifies(problem, "ground=5,split=all,flex_terms=none"));
}

TEST_CASE("an equivalence in the goal gives the predicate that it asks for") {
  const std::string problem = R"(
    thf(p, type, p: $i > $o). thf(q, type, q: $i > $o). thf(r, type, r: $i > $i > $o).
    thf(goal, conjecture, ? [S: $i > $o] : ! [X: $i] :
      ((S @ X) <=> ((p @ X) | ((q @ X) & (r @ X @ X))))).)";
  CHECK(proves_and_certifies(problem, "prim=0"));
  CHECK_FALSE(proves_and_certifies(problem, "prim=0,instances=none"));
}

TEST_CASE("selection by similarity follows the goal's symbols, level by level") {
  const std::string problem = R"(
    fof(far, axiom, r(c)).
    fof(middle, axiom, ! [X] : (r(X) => q(X))).
    fof(near, axiom, ! [X] : (q(X) => p(X))).
    fof(goal, conjecture, ? [X] : p(X)).)";
  CHECK(proves_and_certifies(problem, "ranking=mepo,premises=3"));
  CHECK_FALSE(proves_and_certifies(problem, "ranking=mepo,premises=2"));
}

TEST_CASE("hypotheses are the goal when the conjecture is false") {
  const auto problem = [](const std::string& role) {
    return "fof(a, axiom, ! [X] : p(X)). fof(h, " + role + ", ~ p(c)). fof(g, conjecture, $false).";
  };
  CHECK(proves_and_certifies(problem("hypothesis"), "sine=30"));
  CHECK_FALSE(proves_and_certifies(problem("axiom"), "sine=30"));
}

TEST_CASE("a proof is certified where the problem has a shared term η-expanded") {
  const std::string problem = R"(
    thf(k, type, k: ($i > $i) > $o). thf(m, type, m: $o > $i > $i). thf(n, type, n: ($i > $i) > $o).
    thf(u, type, u: $o). thf(v, type, v: $o).
    thf(goal, conjecture,
      (k @ (^ [X: $i] : (m @ ((n @ (^ [Y: $i] : (m @ (u = v) @ Y))) | u) @ X)))
      => (k @ (m @ (u | (n @ (m @ (u = v))))))).)";
  CHECK(proves_and_certifies(problem, "default"));
}

TEST_CASE("a small unit rewrites while it is still passive, if so wanted") {
  std::string problem =
      "cnf(fact,axiom,p(c)). cnf(rule,axiom,~p(Y) | g(X,Y) = b). "
      "cnf(goal,axiom,~q(X,Y) | g(a,c) != b). cnf(other,axiom,q(X,Y)).";
  for (int i = 0; i < 20; ++i)
    problem += "cnf(idle,axiom,~r(X) | g(Y,c" + std::to_string(i) + ") != d).";
  const auto search = [&](const std::string& size) {
    const std::string oldest_first = "by_size=0,by_goal=0,by_support=0,select=largest";
    return ProofSearch(problem, parse_strategy(oldest_first + ",early_units=" + size), 10);
  };
  ProofSearch with = search("10");
  REQUIRE(with.proved());
  with.expect_certified();
  CHECK_FALSE(search("0").proved());
  CHECK_FALSE(search("2").proved());
}

TEST_CASE("one step rewrites any number of atoms to true") {
  constexpr int kAtoms = 2500;
  std::string conjunction = "p(c0)";
  for (int i = 1; i < kAtoms; ++i) conjunction += " & p(c" + std::to_string(i) + ")";
  const std::string problem =
      "fof(a, axiom, ! [X] : p(X)). fof(g, conjecture, " + conjunction + ").";
  ProofSearch search(problem, parse_strategy("input_first=on"), 2);
  REQUIRE(search.proved());
  CHECK(search.refusal_by_checker() == "");
}

}  // namespace
}  // namespace margay

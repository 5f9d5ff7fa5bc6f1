// A large $distinct is not expanded, and all that follows from its pairs is still proved.
#include <doctest/doctest.h>

#include <string>

#include "support/distinct_groups.h"
#include "support/proof_search.h"
#include "trusted/problem/expression.h"

namespace margay {
namespace {

constexpr int kGroupsGivenLimit = 2000;

TEST_CASE("members of a group differ however they come to be equated") {
  for (const char* formulas : {
           "fof(g,conjecture,c1 != c2 & c59 != c20 & d3 != d0).",
           "fof(1,definition,c1 = e). fof(2,definition,c2 = e).",
           "fof(1,axiom,c1 = d1). fof(2,axiom,c2 = d1).",
           "fof(1,axiom,d1 = c1). fof(2,axiom,d2 = c1).",
           "fof(1,axiom,c1 = d1). fof(2,axiom,d1 = c50). fof(3,axiom,c50 = c2).",
           "fof(1,axiom,c1 = d1 | c1 = d2). fof(2,axiom,c2 = d1). fof(3,axiom,c3 = d2).",
           R"(fof(1,axiom,c1 = "a"). fof(2,axiom,c2 = "a").)",
           R"(fof(1,axiom,c1 = "a"). fof(2,axiom,c1 = "b").)",
           "fof(1,axiom,![X,Y]:(r(X,Y) => X = Y)). fof(2,axiom,r(c1,c2)).",
           "fof(g,conjecture,?[X,Y]:X != Y).",
           "fof(g,conjecture,?[X]:(X != c0 & X != d1)).",
           "fof(1,axiom,![X]:(X = a | X = b)).",
           R"(thf(1,type,c1:$i). thf(2,type,c2:$i).
              thf(g,conjecture,?[P:$i>$o]:((P @ c1) & ~ (P @ c2))).)",
           "tff(1,axiom,![A:$tType,X:A,Y:A]:X = Y).",
       }) {
    for (const char* strategy : {"default", "lpo=1,precedence=4,unfold=2", "split=2,weights=1"}) {
      CAPTURE(std::string(formulas));
      CAPTURE(std::string(strategy));
      ProofSearch search(with_three_groups(formulas), parse_strategy(strategy), kGroupsGivenLimit);
      CHECK(search.proved());
      if (search.proved()) CHECK(search.refusal_by_checker() == "");
    }
  }
}

TEST_CASE("a member may equal anything outside its groups") {
  for (const char* goal : {"c1 != d1", "c1 != c50", "c1 != e", R"(c1 != "a")"}) {
    CAPTURE(std::string(goal));
    const std::string problem = with_three_groups("fof(g,conjecture," + std::string(goal) + ").");
    CHECK_FALSE(ProofSearch(problem, Strategy(), 100).proved());
  }
}

TEST_CASE("only a premise of nothing but large $distinct of different constants has groups") {
  const auto groups_in = [](const std::string& role, const std::string& formula) {
    ParsedProblem parsed("tff(f," + role + "," + formula + ").");
    return distinct_groups(parsed.problem().formulas.back()).size();
  };
  const std::string large = large_distinct("c");
  const std::string open = large.substr(0, large.size() - 1);
  CHECK(groups_in("axiom", large) == 1);
  CHECK(groups_in("hypothesis", large + " & " + large_distinct("d")) == 2);
  CHECK(groups_in("conjecture", large) == 0);
  for (const std::string& formula :
       {large + " & p", large + " | " + large, "~ " + large, open + ",c7)", open + ",f(c0))",
        large_distinct("", 1), std::string("$distinct(a,b,c)")}) {
    CAPTURE(formula);
    CHECK(groups_in("axiom", formula) == 0);
  }
}

}  // namespace
}  // namespace margay

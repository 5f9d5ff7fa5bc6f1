// The search learns that objects differ when it needs to, and the certificate lists no more.
#include <doctest/doctest.h>

#include <string>

#include "absl/strings/str_cat.h"
#include "kernel/theory_facts.h"
#include "support/proof_search.h"

namespace margay {
namespace {

constexpr int kObjectsGivenLimit = 2000;

TEST_CASE("objects differ however they come to be equated") {
  for (const char* problem : {
           R"(fof(g,conjecture,"a" != "b" & "b" != "a").)",
           R"(fof(1,axiom,c = "a"). fof(2,axiom,c = "b"). fof(3,axiom,p(c,c,c,c)).)",
           R"(fof(1,definition,"a" = c). fof(2,definition,"b" = c).)",
           R"(fof(1,axiom,![X,Y]:(r(X,Y) => X = Y)). fof(2,axiom,r("a","b")).)",
           R"(fof(1,axiom,![X]:f(X) = "a"). fof(2,axiom,f(c) = "b" | f(d) = "c").)",
           R"(fof(1,axiom,p("a","b")). fof(g,conjecture,?[X,Y]:X != Y).)",
           R"(fof(1,axiom,p("a","b","c")). fof(g,conjecture,?[X]:(X != "a" & X != "b")).)",
           R"(fof(1,axiom,p("a","b","c")). fof(2,axiom,![X]:(X = c | X = d)).)",
           R"(fof(1,axiom,![X,Y]:(X = "a" | Y = "b")).)",
           R"(tff(1,type,t:$tType). tff(2,type,"a":t). tff(3,type,"b":t).
              tff(g,conjecture,?[X:t]:X != "a").)",
           R"(thf(g,conjecture,?[P:$i>$o]:((P @ "a") & ~ (P @ "b"))).)",
           R"(thf(g,conjecture,(^[X:$i]:"a") != (^[X:$i]:"b")).)",
           R"(thf(1,type,p:$o>$o). thf(g,conjecture,(p @ $false) => (p @ ("a" = "b"))).)",
       }) {
    for (const char* strategy : {"default", "lpo=1,precedence=4,unfold=2", "split=2,weights=1"}) {
      CAPTURE(std::string(problem));
      CAPTURE(std::string(strategy));
      ProofSearch search(problem, parse_strategy(strategy), kObjectsGivenLimit);
      CHECK(search.proved());
      if (search.proved()) CHECK(search.refusal_by_checker() == "");
    }
  }
}

TEST_CASE("an object may equal anything but another object") {
  for (const char* problem : {
           R"(fof(g,conjecture,"a" != a | "a" != '"a"').)",
           R"(fof(1,axiom,p("a","b")). fof(2,axiom,![X]:(X = c | X = d)).)",
           R"(fof(g,conjecture,?[X]:(X != "a" & X != "b")).)",
       }) {
    CAPTURE(std::string(problem));
    CHECK_FALSE(ProofSearch(problem, Strategy(), 100).proved());
  }
}

TEST_CASE("of many objects, only the pair that the proof needs is said to differ") {
  std::string problem = R"(fof(g,conjecture,value(k7) != value(k400)).)";
  for (int i = 0; i < 500; ++i) {
    absl::StrAppend(&problem, "fof(a,axiom,value(k", i, ") = \"o", i, "\").");
  }
  ProofSearch search(problem, Strategy(), kObjectsGivenLimit);
  REQUIRE(search.proved());
  CHECK(search.signature().facts().formulas().size() == 1);
  CHECK(search.certificate().problem.find("distinct : π (s_o7_ ≠ s_o400_);") != std::string::npos);
  search.expect_certified();
}

}  // namespace
}  // namespace margay

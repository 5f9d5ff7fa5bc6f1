#include "prover/preprocess/congruence_premises.h"

#include <doctest/doctest.h>

#include "support/clause_bench.h"
#include "support/proof_search.h"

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

TEST_CASE("premises that substitute one after the other are solved together, with a certificate") {
  const std::string problem = R"(
    thf(value,type,value: $tType). thf(named,type,named: $i > value).
    thf(every,type,every: ($i > $o) > $o). thf(good,type,good: value > value > value > $o).
    thf(s,type,s: $o). thf(c,type,c: value). thf(d,type,d: value).
    thf(rule,axiom,! [P: $i > $i > $o,Q: $i > $o,R: $o,A: value,B: value] :
        ((! [X: $i,Y: $i] : ((s & (A = (named @ X))) => ((Q @ Y) <=> (P @ X @ Y))))
         => ((! [Y: $i] : (s => (((named @ Y) = B) => ((Q @ Y) = R))))
             => ((every @ ^ [X: $i] : (every @ (P @ X))) => R)))).
    thf(all,axiom,
        every @ ^ [X: $i] : (every @ ^ [Y: $i] : (good @ (named @ Y) @ (named @ X) @ (named @ X)))).
    thf(goal,conjecture,good @ d @ c @ c).)";
  const std::string narrow = "instances=none,prim=0,unify_depth=0,postpone=off";
  CHECK_FALSE(proves_and_certifies(problem, narrow));
  CHECK(proves_and_certifies(problem, narrow + ",congruences=as_well"));
  CHECK(proves_and_certifies(problem, narrow + ",congruences=instead"));
}

}  // namespace
}  // namespace margay

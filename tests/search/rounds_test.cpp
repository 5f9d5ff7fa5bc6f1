#include <doctest/doctest.h>

#include "prover/search/lemmas.h"
#include "support/clause_bench.h"
#include "support/proof_search.h"

namespace margay {
namespace {

TEST_CASE("short lemmas carry a proof across rounds that are each too short for it") {
  constexpr int kSteps = 24;
  std::string last = "a";
  for (int i = 0; i < kSteps; ++i) last = "f(" + last + ")";
  const std::string chain =
      "cnf(start,axiom,p(a)). cnf(step,axiom,~p(X) | p(f(X))). cnf(goal,axiom,~p(" + last + ")).";
  const std::string rounds = "select=largest,restart=6,lemmas=";
  ProofSearch with(chain, parse_strategy(rounds + "100"), 4 * kSteps);
  REQUIRE(with.proved());
  with.expect_certified();
  CHECK_FALSE(ProofSearch(chain, parse_strategy(rounds + "0"), 4 * kSteps).proved());
}

TEST_CASE_FIXTURE(ClauseBench, "a refuted case is kept only if the first round knew its atoms") {
  const auto refuted = [&](std::vector<Assumption> assumptions) {
    return clauses.derive_under(assumptions, {}, {.rule = Rule::kResolve});
  };
  Lemmas lemmas(clauses, 1, true);
  const Assumption early = clauses.add_split_atom(term("s"));
  lemmas.take_from({}, {});
  lemmas.take_from({}, {refuted({early, clauses.add_split_atom(term("t"))})});
  CHECK(lemmas.all().empty());
  CHECK(clauses.split_atom_count() == 1);

  clauses.add_split_atom(term("u"));
  const Clause* known = refuted({early});
  lemmas.take_from({}, {known, refuted({early})});
  CHECK(lemmas.all() == ClauseList{known});
  CHECK(clauses.split_atom_count() == 2);  // Its derivation may rest on the later one.
}

TEST_CASE("a search that fills its memory starts afresh") {
  const auto generated = [](const std::string& strategy) {
    const ProofSearch search("cnf(a,axiom,p(a)). cnf(step,axiom,~p(X) | ~p(Y) | p(f(X,Y))).",
                             parse_strategy("select=largest,reach=0," + strategy), 400);
    return search.statistics().generated;
  };
  CHECK(generated("restart_memory=1") < generated("restart_memory=900") / 2);
}

constexpr std::string_view kTwoLeastElements = R"(
  thf(le,type,le: $i > $i > $o). thf(a,type,a: $i). thf(b,type,b: $i). thf(c,type,c: $i).
  thf(least,axiom,! [S: $i > $o] : (? [X: $i] : (S @ X)
    => ? [M: $i] : ((S @ M) & ! [Y: $i] : ((S @ Y) => (le @ M @ Y))))).
  thf(goal,conjecture,((le @ a @ b) | (le @ b @ a)) & ((le @ b @ c) | (le @ c @ b))).)";

TEST_CASE("a proof that is found after many collections is whole") {
  ProofSearch search(
      kTwoLeastElements,
      parse_strategy("trials=1,restart=40,restart_memory=1,instances=none,prim=0,naming=1,"
                     "split=all,leibniz=never,unify_depth=0,postpone=off,flex_atoms=none"),
      20'000);
  REQUIRE(search.proved());
  CHECK(search.statistics().processed > 1000);
  search.expect_certified();
}

TEST_CASE("the free variables of a trial stay out of other instances") {
  const ProofSearch search(
      R"(thf(f,type,f: ($i > $o) > $i > $o).
         thf(monotone,axiom,! [A: $i > $o,B: $i > $o] : (! [X: $i] : ((A @ X) => (B @ X))
           => ! [X: $i] : ((f @ A @ X) => (f @ B @ X)))).
         thf(goal,conjecture,? [A: $i > $o] : ((f @ A) = (^ [X: $i] : ~ (A @ X)))).)",
      parse_strategy("trials=1,instances=subformulas,instantiate_late=on"), 1500);
  CHECK_FALSE(search.proved());
}

}  // namespace
}  // namespace margay

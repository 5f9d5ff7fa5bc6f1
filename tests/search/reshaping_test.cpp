// The techniques that reshape the input before the search begins.
#include <doctest/doctest.h>

#include "prover/clausify/folding.h"
#include "prover/preprocess/elimination.h"
#include "support/clause_bench.h"
#include "support/proof_search.h"

namespace margay {
namespace {

struct ReshapingBench : ClauseBench {
  ClauseList all_of(std::initializer_list<std::string_view> texts) {
    ClauseList input;
    for (const std::string_view text : texts) input.push_back(clause(text));
    return input;
  }

  std::string eliminated(std::initializer_list<std::string_view> texts) {
    ClauseList input = all_of(texts);
    eliminate_predicates(context, input, [](ClauseList& resolvents) { return resolvents; });
    return got(input);
  }
  bool survives(std::initializer_list<std::string_view> texts) {
    return eliminated(texts) == got(all_of(texts));
  }

  // The predicates of the formulas' names, with null for a formula that gets none.
  TermList folded(std::initializer_list<std::string_view> texts, bool over_sets) {
    const ClauseList input = all_of(texts);
    Folding folding(context, input, over_sets);
    TermList names;
    for (const Clause* formula : input) {
      ClauseList out;
      names.push_back(folding.fold(formula, out) ? (*out.back())[0].left->head() : nullptr);
    }
    return names;
  }
};

TEST_CASE_FIXTURE(ReshapingBench,
                  "a predicate gives way to its resolvents, and a pure one to none") {
  CHECK(eliminated({"+ p @ X ; + f @ X ≃ a", "- p @ b ; + g @ b ≃ c"}) ==
        exactly(Rule::kPara, {"+ f @ b ≃ a ; + g @ b ≃ c"}));
  CHECK(eliminated({"+ q @ a ; + a ≃ b", "+ q @ b"}).empty());
}

TEST_CASE_FIXTURE(ReshapingBench, "a predicate stays where its resolvents would say less") {
  CHECK(survives({"+ p @ a", "- p @ b", "+ a ≃ b"}));
  CHECK(survives({"- p @ X ; + p @ (f @ X)", "+ p @ a"}));
  CHECK(survives({"+ p @ a", "+ d @ p ≃ b"}));
}

TEST_CASE_FIXTURE(ReshapingBench, "a predicate stays where its resolvents would be more") {
  CHECK(survives({"+ p @ X ; + X ≃ a", "+ p @ X ; + X ≃ b", "+ p @ X ; + X ≃ c", "- p @ (f @ a)",
                  "- p @ (f @ b)"}));
}

TEST_CASE_FIXTURE(ReshapingBench,
                  "formulas that differ only in their terms are folded to one name") {
  const TermList names = folded(
      {"+ ! [U: $i] : (r @ U @ a)", "- ! [U: $i] : (r @ U @ (f @ b))", "+ ! [U: $i] : (r @ U @ U)"},
      false);
  CHECK(names[0] != nullptr);
  CHECK(names[1] == names[0]);
  CHECK(names[2] == nullptr);
}

TEST_CASE_FIXTURE(ReshapingBench, "those that differ in their sets are folded only if so wanted") {
  const std::initializer_list<std::string_view> inclusions = {"+ ! [U: $i] : ((P @ U) => (Q @ U))",
                                                              "- ! [U: $i] : ((Q @ U) => (P @ U))"};
  CHECK(folded(inclusions, false) == TermList{nullptr, nullptr});
  const TermList names = folded(inclusions, true);
  CHECK(names[0] != nullptr);
  CHECK(names[1] == names[0]);
}

TEST_CASE("the compound ground terms of the goal are named, once each, and no others") {
  const auto names = [](const char* strategy) {
    ProofSearch search(
        "fof(law,axiom,![X]: f(g(X)) = X). fof(other,axiom,p(h(b))). "
        "fof(goal,conjecture,k(f(g(a)),g(a)) = k(a,g(a))).",
        parse_strategy(strategy), 100);
    REQUIRE(search.proved());
    search.expect_certified();
    return search.statistics().fired[Rule::kDefine];
  };
  CHECK(names("goal_names=off") == 0);
  CHECK(names("goal_names=on") == 4);
}

}  // namespace
}  // namespace margay

// The learned choice of clauses: the trees, the features, and that no name matters.
#include <absl/strings/str_cat.h>
#include <absl/strings/str_replace.h>
#include <doctest/doctest.h>

#include <stdexcept>
#include <string>

#include "prover/guidance/guide.h"
#include "support/clause_bench.h"
#include "support/problem_file.h"
#include "support/proof_search.h"

namespace margay {
namespace {

// Level n asks whether feature n is 10 or more, and each leaf is its own number times `factor`.
std::string counting_tree(int factor) {
  std::string line;
  for (int level = 0; level < Forest::kDepth; ++level) {
    for (int node = 0; node < 1 << level; ++node) absl::StrAppend(&line, level, " 10 ");
  }
  for (int leaf = 0; leaf < 1 << Forest::kDepth; ++leaf) absl::StrAppend(&line, factor * leaf, " ");
  line.back() = '\n';
  return line;
}

TEST_CASE("a forest adds up the leaves that the features lead to") {
  const Forest forest("# A comment.\n" + counting_tree(1) + counting_tree(-1000), Forest::kDepth);
  CHECK(forest.score(std::array<int32_t, Forest::kDepth>{}) == 0);
  CHECK(forest.score(std::array{10, 9, 11, 0, -20, 10}) == 0b101001 - 1000 * 0b101001);
}

TEST_CASE("a damaged forest is refused") {
  const std::string tree = counting_tree(1);
  CHECK_THROWS_AS(Forest(tree.substr(0, tree.size() / 2), Forest::kDepth), std::invalid_argument);
  CHECK_THROWS_AS(Forest("0 0 " + tree, Forest::kDepth), std::invalid_argument);
  CHECK_THROWS_AS(Forest("99" + tree.substr(1), Forest::kDepth), std::invalid_argument);
}

TEST_CASE_FIXTURE(ClauseBench,
                  "features compare a clause with the goal, the input and the search") {
  using enum Feature;
  const Clause* goal = clause("- p @ (f @ a)");
  goal->set_from_goal(true);
  Vocabulary known({goal, clause("- q @ X ; + p @ (g @ X)")});
  const Clause* described = clause("+ r @ (f @ a) @ (g @ b) ; - q @ Y ; + p @ (f @ a)");
  Features before;
  known.describe(*described, before);
  CHECK(before[kLiterals] == 3);
  CHECK(before[kPositives] == 2);
  CHECK(before[kSize] == 10);
  CHECK(before[kSizeOffGoal] == 7);
  CHECK(before[kGoalSubterms] == 2);
  CHECK(before[kSymbolsOffGoal] == 4);
  CHECK(before[kUnseenGroundSubterms] == 2);
  CHECK(before[kSingletons] == 1);
  CHECK(before[kAnsweredAtoms] == 0);

  known.note_given(*goal);
  known.note_given(*clause("+ q @ (g @ b)"));
  Features after;
  known.describe(*described, after);
  CHECK(after[kUnseenGroundSubterms] == 1);
  CHECK(after[kAnsweredAtoms] == 1);
}

TEST_CASE_FIXTURE(ClauseBench, "the learned model prefers a short clause about the goal") {
  const Clause* goal = clause("- p @ (f @ a)");
  goal->set_from_goal(true);
  const Clause* near = clause("- q @ a");
  near->set_from_goal(true);
  Guide guide(terms, {goal, clause("- q @ X ; + p @ (f @ X)")}, ClauseModel::kPlain, nullptr);
  CHECK(guide.cost(*near) <
        guide.cost(*clause("+ r @ (g @ (g @ X)) @ (h @ Y @ (g @ b)) ; + r @ Z @ (g @ (g @ c))")));
}

TEST_CASE("a guided search does not depend on names") {
  const std::string text = ProblemFile(MARGAY_SOURCE_DIR "/tests/techniques/equal-sets.p").text();
  const auto steps = [](const std::string& problem) {
    ProofSearch search(problem, parse_strategy("by_model=100,extensionality=on"), 300);
    return search.statistics().generated;
  };
  const uint64_t original = steps(text);
  CHECK(original > 50);
  CHECK(steps(absl::StrReplaceAll(text, {{"subset", "z"}, {"union", "a"}})) == original);
}

}  // namespace
}  // namespace margay

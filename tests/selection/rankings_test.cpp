// The index of the premises, and the rankings that are computed from it.
#include <absl/strings/str_cat.h>
#include <absl/strings/str_replace.h>
#include <doctest/doctest.h>

#include <algorithm>
#include <string>
#include <vector>

#include "prover/monomorphise/instances.h"
#include "prover/relevance/premise_features.h"
#include "prover/selection/premise_pool.h"
#include "support/parsed_problem.h"

namespace margay {
namespace {

using Names = std::vector<std::string>;

struct Pooled {
  explicit Pooled(const std::string& text)
      : parsed(text), pool(parsed.terms().signature(), formulas_of(parsed.problem())) {}

  Names order(Ranking ranking) {
    Names names;
    for (const Formula* premise : pool.rankings().order(ranking)) names.push_back(premise->name);
    return names;
  }
  Names local_facts() {
    Names names;
    for (const uint32_t place : pool.rankings().index().local_facts())
      names.push_back(pool.rankings().premises()[place]->name);
    return names;
  }
  // The premises whose first atom matches a subterm of the goal.
  Names matching() {
    const PremiseIndex& index = pool.rankings().index();
    const OutlineMatches matches(index.outlines(), index.goal().traits[kOutlineTrait]);
    Names names;
    for (const IndexedFormula& premise : index.premises()) {
      if (matches.matches_any(premise.atoms[0].outline)) names.push_back(premise.formula->name);
    }
    return names;
  }

  ParsedProblem parsed;
  PremisePool pool;
};

// Two steps lead to the goal, among laws about other things.
std::string two_steps_among(int others) {
  std::string text;
  for (int i = 0; i < others; ++i) {
    absl::StrAppend(&text, "fof(other", i, ",axiom,![X]:(r", i, "(X) => r", i + 1, "(h(X)))).");
    if (i == others / 2)
      text += "fof(far,axiom,![X]:q(f(X))). fof(near,axiom,![X]:(q(X) => p(X))).";
  }
  return text + "fof(goal,conjecture,?[X]:p(X)).";
}

TEST_CASE("each ranking has every premise once, and all but as_sent put the needed ones first") {
  Pooled pooled(two_steps_among(200));
  const Names sent = pooled.order(Ranking::kAsSent);
  CHECK(sent.size() == 202);
  CHECK(sent[0] == "other0");
  for (const Ranking ranking : {Ranking::kLearned, Ranking::kMepo, Ranking::kSine}) {
    const Names order = pooled.order(ranking);
    CHECK(std::ranges::is_permutation(order, sent));
    CHECK(order[0] == "near");
    if (ranking != Ranking::kSine) CHECK(std::ranges::find(order, "far") - order.begin() < 16);
  }
}

TEST_CASE("the features of a premise do not depend on names") {
  const auto features_of = [](const std::string& text) {
    std::vector<int32_t> all;
    describe_premises(Pooled(text).pool.rankings().index(), [&](std::span<const int32_t> row) {
      all.insert(all.end(), row.begin(), row.end());
    });
    return all;
  };
  const std::string text = two_steps_among(30);
  CHECK(features_of(text).size() == 32 * kPremiseFeatureCount);
  CHECK(features_of(text) == features_of(absl::StrReplaceAll(
                                 text, {{"other", "z"}, {"p(", "zz("}, {"q(", "a("}, {"X", "Y"}})));
}

TEST_CASE("an outline matches what its blanks can be filled in to") {
  Pooled pooled(R"(
    fof(general, axiom, ![X,Y]: p(f(X), Y)). fof(same, axiom, p(f(a), g(b))).
    fof(special, axiom, p(f(a), g(g(b)))).   fof(swapped, axiom, ![X]: p(g(X), f(X))).
    fof(mirrored, axiom, ![X]: b = f(X)).    fof(filled, axiom, q(a)).
    fof(goal, conjecture, ![Z]: (p(f(a), g(b)) & f(b) = b & q(Z))).)");
  CHECK(pooled.matching() == Names{"general", "same", "mirrored"});
}

TEST_CASE("a polymorphic premise has an outline before it has an instance") {
  Pooled pooled(R"(
    thf(e, type, e: !>[A: $tType]: (A > $o)). thf(d, type, d: !>[A: $tType]: (A > $o)).
    thf(wanted, axiom, ![A: $tType, X: A]: (e @ A @ X)).
    thf(other, axiom, ![A: $tType, X: A]: (d @ A @ X)).
    thf(goal, conjecture, e @ ($i > $i) @ (^[X: $i]: X)).)");
  CHECK(pooled.matching() == Names{"wanted"});
}

TEST_CASE("local facts are those that parameters link to the goal") {
  std::string laws;
  for (int i = 0; i < 40; ++i)
    absl::StrAppend(&laws, "fof(law", i, ",axiom,![X,Y]:(less(X,Y) => ok", i, "(X,zero))).");
  laws += "fof(apart,axiom,less(u,v)). fof(h1,axiom,less(b,c)). fof(h2,axiom,less(a,b)).";
  CHECK(Pooled(laws + "fof(g,conjecture,less(zero,a)).").local_facts() == Names{"h2", "h1"});
  CHECK(Pooled(laws + "fof(g,conjecture,![X]:less(zero,X)).").local_facts().empty());
  CHECK(Pooled(laws + "fof(g,conjecture,$false).").local_facts().size() == 2);
}

TEST_CASE("a problem without premises, or without a goal, can be ranked") {
  for (const Ranking ranking : {Ranking::kLearned, Ranking::kMepo, Ranking::kSine}) {
    CHECK(Pooled("fof(g,conjecture,p).").order(ranking).empty());
    CHECK(Pooled("fof(a,axiom,p). fof(b,axiom,$false).").order(ranking).size() == 2);
  }
}

}  // namespace
}  // namespace margay

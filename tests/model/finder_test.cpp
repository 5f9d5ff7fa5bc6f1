// What the finder finds, and that it finds nothing where there is nothing.
#include <doctest/doctest.h>

#include <string>
#include <vector>

#include "prover/model/evaluation.h"
#include "support/model_search.h"
#include "support/vocabulary.h"

namespace margay {
namespace {

using SortSizes = std::vector<uint32_t>;

// The sizes of the model, which both checkers accept; or none.
SortSizes certified_sizes(const std::string& text, uint32_t largest_domain = 4) {
  INFO(text);
  ModelSearch search(text, largest_domain);
  if (!search.found()) return {};
  CHECK(search.refusal_by_checker() == "");
  if (can_run_lambdapi()) CHECK(search.refusal_by_lambdapi() == "");
  return search.sizes();
}

std::string conjecturing(const std::string& formula) {
  return std::string(kVocabulary) + "thf(goal,conjecture,(" + formula + ")).";
}

constexpr const char* kThreeIndividuals = "thf(three,axiom,$distinct(a,b,c)).";

TEST_CASE("a model is as small as can be") {
  CHECK(certified_sizes(conjecturing("p @ a")) == SortSizes{1});
  CHECK(certified_sizes(conjecturing("(f @ (f @ a)) = (f @ a)")) == SortSizes{2});
  CHECK(certified_sizes(conjecturing("(a = b) | (b = c) | (a = c)")) == SortSizes{3});
}

TEST_CASE("a theorem has no model, and neither has an axiom of infinity") {
  CHECK(certified_sizes(conjecturing("? [P: $i > $o] : ! [X: $i] : ((r @ X) != P)")).empty());
  CHECK(certified_sizes("fof(a,axiom,![X,Y]:(s(X) = s(Y) => X = Y)). fof(b,axiom,![X]:s(X) != z).")
            .empty());
}

TEST_CASE("the least group that does not commute has six elements") {
  CHECK(certified_sizes("cnf(a,axiom,m(m(X,Y),Z) = m(X,m(Y,Z))). cnf(b,axiom,m(e,X) = X)."
                        "cnf(c,axiom,m(i(X),X) = e). cnf(d,negated_conjecture,m(a,b) != m(b,a)).",
                        8) == SortSizes{6});
}

TEST_CASE("only the sorts that need to grow do") {
  std::string text = "tff(goal,conjecture,![X:s7,Y:s7,Z:s7]:(X = Y | Y = Z | X = Z)).";
  for (int i = 0; i < 12; ++i) {
    const std::string sort = "s" + std::to_string(i);
    text += "tff(t,type," + sort + ":$tType). tff(a,axiom,![X:" + sort + "]:X = X).";
  }
  SortSizes expected(12, 1);
  expected[7] = 3;
  CHECK(certified_sizes(text) == expected);
}

TEST_CASE("distinct objects differ, although no formula says so") {
  CHECK(certified_sizes(R"(fof(a,axiom,p("x") & p("y") & p("z")).)") == SortSizes{3});
  CHECK(certified_sizes(R"(fof(a,conjecture,"x" != "y").)").empty());
}

TEST_CASE("choice is any function that picks a member") {
  CHECK(certified_sizes(conjecturing("(@+ [X: $i] : $false) = (@+ [X: $i] : $true)")) ==
        SortSizes{2});
  // No order of the elements gives this one.
  CHECK(certified_sizes(conjecturing("((@+ [X: $i] : (X != c)) = a) => (((@+ [X: $i] : (X != a)) "
                                     "= b) => ((@+ [X: $i] : (X != b)) != c))") +
                        kThreeIndividuals) == SortSizes{3});
  CHECK(certified_sizes(conjecturing("(@+ [F: $i > $i] : ((F @ a) = b)) = (^ [X: $i] : b)")) ==
        SortSizes{2});
  CHECK(certified_sizes(conjecturing("(p @ a) => (p @ (@+ [X: $i] : (p @ X)))")).empty());
  CHECK(certified_sizes(conjecturing("((@+ [F: $i > $i] : ((F @ a) = b)) @ a) = b"), 3).empty());
}

TEST_CASE("description and $ite mean what they say") {
  CHECK(certified_sizes(conjecturing("(@- [X: $i] : (X = a)) = a")).empty());
  CHECK(certified_sizes(conjecturing("(@- [X: $i] : $false) = a")) == SortSizes{2});
  CHECK(certified_sizes(conjecturing("s => (($ite(s, f, g) @ a) = (f @ a))"), 3).empty());
  CHECK(certified_sizes(conjecturing("$ite(s, f, g) = f")) == SortSizes{2});
}

TEST_CASE("a definition is unfolded, however large its table, unless it is circular") {
  const std::string all = "thf(t,type,all: (($i > $o) > $i > $o) > $i > $o).";
  const std::string goal = conjecturing("all @ (^ [P: $i > $o] : P) @ a") + kThreeIndividuals;
  CHECK(certified_sizes(all + goal +
                        "thf(d,definition,all = (^ [F: ($i > $o) > $i > $o, W: $i] : "
                        "! [P: $i > $o] : (F @ P @ W))).") == SortSizes{3});
  const std::string circle = "thf(d,definition,s = (~ t)). thf(e,definition,t = (s & u)).";
  CHECK(certified_sizes(conjecturing("u") + circle) == SortSizes{1});
  CHECK(certified_sizes(conjecturing("~ u") + circle).empty());
  CHECK(certified_sizes(conjecturing("$false") + "thf(d,definition,s = $true)."
                                                 "thf(e,definition,s = $false).")
            .empty());
}

TEST_CASE("a quantifier over 2^25 relations is instantiated from counterexamples") {
  ModelSearch search(std::string(kVocabulary) + R"(
      thf(five,axiom,$distinct(a, f @ a, f @ (f @ a), f @ (f @ (f @ a)), f @ (f @ (f @ (f @ a))))).
      thf(closure,axiom,! [R: $i > $i > $o] :
        (((R @ a @ a) & ! [X: $i] : ((R @ X @ X) => (R @ (f @ X) @ (f @ X)))) => (R @ b @ b))).
      thf(goal,conjecture,a = b).)",
                     5);
  REQUIRE(search.found());
  CHECK(search.sizes() == SortSizes{5});
  CHECK(search.refusal_by_checker() == "");
}

TEST_CASE("quantifiers over relations may alternate") {
  const auto has_model = [](const std::string& body) {
    ModelSearch search(std::string(kVocabulary) + kThreeIndividuals +
                           "thf(x,axiom,! [R: $i > $i > $o] : ? [S: $i > $i > $o] : (" + body +
                           ")).",
                       3);
    if (search.found()) CHECK(search.refusal_by_checker() == "");
    return search.found();
  };
  CHECK(has_model("! [X: $i] : ((S @ X @ a) <=> ((R @ a @ X) & (p @ X)))"));
  CHECK_FALSE(has_model("(S @ a @ b) & ! [X: $i, Y: $i] : ((S @ X @ Y) => (R @ Y @ X))"));
}

TEST_CASE("a symbol may take relations, of which there are too many for a table") {
  const std::string text = conjecturing("(j @ r) = (j @ (^ [X: $i, Y: $i] : (r @ Y @ X)))") +
                           kThreeIndividuals + "thf(j,type,j: ($i > $i > $o) > $i).";
  CHECK(certified_sizes(text) == SortSizes{3});
  const std::string symmetric = "thf(y,axiom,! [X: $i, Y: $i] : ((r @ X @ Y) => (r @ Y @ X))).";
  CHECK(certified_sizes(text + symmetric, 3).empty());
}

TEST_CASE("arithmetic and polymorphism get no answer") {
  for (const char* text :
       {"tff(a,conjecture,$less(1,2)).", "tff(a,conjecture,![X:$int]:X = X => p).",
        "tff(t,type,p:!>[A:$tType]:$o). tff(a,conjecture,p($i)).",
        "tff(t,type,l:$tType>$tType). tff(a,conjecture,![X:l($i),Y:l($i)]:X = Y).",
        "tff(a,axiom,![A:$tType,X:A]:X = X). tff(b,conjecture,p)."}) {
    ModelSearch search(text, 2);
    CHECK(obstacle_to_models(search.problem()).has_value());
    CHECK_FALSE(search.found());
  }
  // A conjecture about all types fails if it does at one.
  CHECK(certified_sizes("tff(a,conjecture,![A:$tType,X:A,Y:A]:X = Y).") == SortSizes{2});
}

TEST_CASE("a model tells each symbol's value, and where the conjecture fails") {
  ModelSearch search(conjecturing("! [X: $i] : (p @ X)") +
                         "thf(x,axiom,p @ a). thf(d,definition,q = (^ [X: $i] : ~ (p @ X))).",
                     2);
  REQUIRE(search.found());
  Model& model = search.model();
  REQUIRE(model.witnesses.size() == 1);
  CHECK(model.witnesses[0].variable == "X");
  const Element x = model.witnesses[0].table.result;
  const Element a = model.at(search.symbol("a"), {});
  CHECK(model.at(search.symbol("p"), {x}) == 0);
  CHECK(model.at(search.symbol("p"), {a}) == 1);

  tabulate_definitions(model, search.terms());
  CHECK(model.at(search.symbol("q"), {x}) == 1);
  CHECK(model.at(search.symbol("q"), {a}) == 0);
}

}  // namespace
}  // namespace margay

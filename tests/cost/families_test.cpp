// Easy theorems that come in any size: their certificates must grow with them, and no faster.
#include <absl/strings/str_cat.h>
#include <doctest/doctest.h>

#include <string>

#include "support/family.h"
#include "support/proof_search.h"

namespace margay {
namespace {

std::string successor(int count, const char* zero) {
  return joined(count, "", [](int) { return "s("; }) + zero + std::string(count, ')');
}

// `formula` about x, where x is `leaf` doubled `count` times by f.
std::string doubling(int count, const char* leaf, const std::string& formula) {
  const auto binding = [&](int i) {
    const std::string half = i == 0 ? leaf : absl::StrCat("x", i);
    const std::string name = i + 1 == count ? "x" : absl::StrCat("x", i + 1);
    return absl::StrCat("$let(", name, ":$i,", name, ":=f(", half, ",", half, "),");
  };
  return joined(count, "", binding) + formula + std::string(count, ')');
}

constexpr const char* kDoublingTypes =
    "tff(f,type,f:($i*$i)>$i). tff(g,type,g:$i>$i). tff(p,type,p:$i>$o). tff(c,type,c:$i).";
constexpr const char* kAddition =
    "fof(z,axiom,![X]:plus(z,X)=X). fof(s,axiom,![X,Y]:plus(s(X),Y)=s(plus(X,Y))).";

void expect_proportion(int size, const Family& family, const char* strategy = "default") {
  constexpr int kGivenLimit = 5000;
  ProofSearch small(family(size / 10), parse_strategy(strategy), kGivenLimit);
  REQUIRE(small.proved());
  small.expect_certified();
  ProofSearch large(family(size), parse_strategy(strategy), kGivenLimit);
  REQUIRE(large.proved());
  CHECK(large.refusal_by_checker() == "");
  CHECK(large.certificate().proof.size() <= 15 * small.certificate().proof.size());
}

TEST_CASE("a long conjunction is proved from its parts") {
  expect_proportion(1000, [](int n) {
    return joined(n, "", [](int i) { return absl::StrCat("fof(a", i, ",axiom,p", i, ")."); }) +
           "fof(g,conjecture," + numbered("p", n, " & ") + ").";
  });
}

TEST_CASE("a block of universal quantifiers is opened") {
  expect_proportion(1000, [](int n) {
    const std::string xs = numbered("X", n);
    return absl::StrCat("fof(a,axiom,![", xs, "]:p(", xs, ")). fof(g,conjecture,![", xs, "]:(q|p(",
                        xs, "))).");
  });
}

TEST_CASE("a block of existential quantifiers is opened") {
  expect_proportion(1000, [](int n) {
    const std::string body = joined(n, " & ", [](int i) { return absl::StrCat("p(X", i, ")"); });
    return "fof(a,axiom,?[" + numbered("X", n) + "]:(" + body + " & q)). fof(g,conjecture,q).";
  });
}

TEST_CASE("a block of existential quantifiers is proved") {
  expect_proportion(1000, [](int n) {
    const std::string xs = numbered("X", n);
    return absl::StrCat("fof(a,axiom,p(", numbered("c", n), ")). fof(g,conjecture,?[", xs,
                        "]:(q|p(", xs, "))).");
  });
}

TEST_CASE("a block below a universal quantifier gives witnesses that depend on it") {
  const std::string ys = numbered("Y", 40);
  const std::string body = joined(40, " & ", [](int i) { return absl::StrCat("r(X,Y", i, ")"); });
  const std::string axiom = "fof(a,axiom,![X]:?[" + ys + "]:(" + body + ")).";
  ProofSearch each(axiom + "fof(g,conjecture,![X]:?[Y]:r(X,Y)).", {}, 200);
  REQUIRE(each.proved());
  each.expect_certified();
  CHECK_FALSE(ProofSearch(axiom + "fof(g,conjecture,?[Y]:![X]:r(X,Y)).", {}, 200).proved());
}

TEST_CASE("rewrites deep in one term do not restate it") {
  expect_proportion(3000, [](int n) {
    return absl::StrCat(kAddition, "fof(g,conjecture,plus(", successor(n, "z"),
                        ",c)=", successor(n, "c"), ").");
  });
}

TEST_CASE("a normalisation that is longer than one step takes in is continued") {
  const std::string problem = absl::StrCat(
      "tff(1,type,times:($i*$i)>$i). tff(2,type,plus:($i*$i)>$i). tff(3,type,half:$i>$i).",
      "fof(t0,axiom,![Y]:times(z,Y)=z). fof(t,axiom,![X,Y]:times(s(X),Y)=plus(Y,times(X,Y))).",
      kAddition, "fof(e0,axiom,even(z)). fof(e,axiom,![X]:half(s(s(X)))=half(X)).",
      "fof(h,axiom,half(z)=z). fof(g,conjecture,even(half(times(", successor(60, "z"), ",",
      successor(60, "z"), ")))).");
  ProofSearch search(problem, parse_strategy("lpo=on,precedence=early,input_first=on"), 12);
  REQUIRE(search.proved());
  CHECK(search.refusal_by_checker() == "");
}

TEST_CASE("a shared term is not walked as a tree") {
  const auto with = [](const Family& formulas) {
    return [formulas](int n) { return kDoublingTypes + formulas(n); };
  };
  const Family ground = with([](int n) {
    return "tff(a,axiom,![X:$i]:p(X)). tff(g,conjecture," + doubling(n, "c", "p(x)") + ").";
  });
  const Family matched = with([](int n) {
    return "tff(a,axiom,![X:$i]:" + doubling(n, "X", "p(x)") + "). tff(g,conjecture," +
           doubling(n, "c", "p(x)") + ").";
  });
  const Family unified = with([](int n) {
    return "tff(a,axiom,![X:$i]:" + doubling(n, "f(X,c)", "p(x)") +
           "). tff(g,conjecture,?[Y:$i]:" + doubling(n, "f(c,Y)", "p(x)") + ").";
  });
  const Family rewritten = with([](int n) {
    return "tff(e,axiom,g(c)=c). tff(a,axiom," + doubling(n, "c", "p(x)") + "). tff(g,conjecture," +
           doubling(n, "g(c)", "p(x)") + ").";
  });
  for (const Family& family : {ground, matched, unified, rewritten}) {
    for (const char* strategy :
         {"default", "weights=arity,split=all,lift=on,instances=subformulas"}) {
      CAPTURE(family(2));
      CAPTURE(strategy);
      expect_proportion(100, family, strategy);
    }
  }
}

}  // namespace
}  // namespace margay

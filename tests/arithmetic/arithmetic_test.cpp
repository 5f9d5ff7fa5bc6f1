// Arithmetic in the loop and in the instantiation engine.
#include <absl/strings/str_cat.h>
#include <doctest/doctest.h>

#include <string>

#include "prover/cli/large_stack.h"
#include "support/proof_search.h"
#include "support/sandbox.h"

namespace margay {
namespace {

constexpr const char* kNumberSymbols =
    "tff(c,type,c:$int). tff(d,type,d:$int). tff(r,type,r:$real). tff(p,type,p:$int>$o).";

bool follows(const std::string& goal, const char* strategy = "default", int given_limit = 600) {
  ProofSearch search(absl::StrCat(kNumberSymbols, "tff(g,conjecture,", goal, ")."),
                     parse_strategy(strategy), given_limit);
  if (search.proved()) search.expect_certified();
  return search.proved();
}

TEST_CASE("terms are evaluated as they become ground, and computed numerals stay numerals") {
  CHECK(follows("(c = $sum(3,4) & d = $product(c,c)) => $greater(d,48)"));
  CHECK(follows("c = $sum(3,4) => c != $sum(4,4)"));
  CHECK(follows("(p(0) & ![X:$int]:(p(X) => p($sum(X,3)))) => p(12)"));
  CHECK(follows("r = $quotient(1.0,3.0) => $product(r,1.5E0) = 0.50"));
  CHECK(follows("c = $sum(3,4) => c != $sum(4,4)", "weights=rarity,precedence=early"));
}

TEST_CASE("a term that is not evaluated still matches a pattern") {
  CHECK(follows("(![X:$int]:p($product(X,X))) => p($product(7,7))", "evaluate=off"));
  CHECK_FALSE(follows("$less(1,2)", "evaluate=off"));
}

TEST_CASE("division by zero is some number, and no particular one") {
  CHECK(follows("$quotient_e(1,0) = $quotient_e($sum(0,1),0)"));
  for (const char* goal : {"$quotient_e(1,0) = 0", "$quotient_e(1,0) != 0", "$remainder_e(1,0) = 1",
                           "$quotient(0.0,0.0) = 1.0"}) {
    CHECK_FALSE(follows(goal, "laws=products", 100));
  }
}

TEST_CASE("a numeral or a result past the limit is left alone") {
  const std::string large = "1" + std::string(1200, '0');
  // With the sanitizers' frames, the usual stack is too small for a lemma on each binary digit.
  on_large_stack([&] { CHECK(follows("$less(0," + large + ")")); });
  CHECK_FALSE(follows("$less(0,$product(" + large + "," + large + "))"));
  CHECK_FALSE(follows("$less(0," + large + std::string(100, '0') + ")"));
  CHECK_FALSE(follows("$less(0.0,1.0E999999999999999999999)"));
  CHECK_FALSE(follows("$less(0.0,1.0E-2000000000)"));
}

TEST_CASE("numbers without a type are not arithmetic") {
  CHECK_FALSE(ProofSearch("fof(g,conjecture,$sum(1,1) = 2).", {}, 50).proved());
}

TEST_CASE("laws prove what evaluation cannot") {
  for (const auto& [goal, strategy] :
       {std::pair("$greater(c,3) => $greatereq(c,2)", "laws=order"),
        std::pair("?[X:$int]:$sum(X,1) = 3", "laws=sums"),
        std::pair("$difference($sum(c,d),c) = d", "laws=sums"),
        std::pair("$less(c,1) => $lesseq(c,0)", "laws=sums"),
        std::pair("$greatereq($product(r,r),0.0)", "laws=products")}) {
    const std::string claim = goal;
    CAPTURE(claim);
    CHECK(follows(claim, strategy));
    CHECK_FALSE(follows(claim));
  }
  CHECK_FALSE(follows("$less(r,1.0) => $lesseq(r,0.0)", "laws=products", 200));
}

constexpr const char* kInstantiation = "engine=instantiation";

void expect_each(std::initializer_list<const char*> goals, const char* strategy, bool is_proved) {
  for (const std::string goal : goals) {
    CAPTURE(goal);
    CHECK(follows(goal, strategy, is_proved ? 600 : 40) == is_proved);
  }
}

TEST_CASE("chaining normalises, eliminates variables, and unifies numbers by constraints") {
  expect_each(
      {"$difference($sum(c,d),c) = d", "($less(c,d) & $less(d,$sum(c,2))) => d = $sum(c,1)",
       "?[X:$real]:($less(r,X) & $less(X,$sum(r,0.001)))", "p($sum(c,1)) => ?[X:$int]:p($sum(X,2))",
       "(![X:$int]:($less(3,X) => p(X))) => ?[Y:$int]:p($uminus(Y))",
       "$less(r,$sum($floor(r),1.0))"},
      "chaining=on", true);
  expect_each(
      {"?[X:$int]:($less(c,X) & $less(X,$sum(c,1)))", "p($sum(c,1)) => ?[X:$int]:p($product(X,2))"},
      "chaining=on", false);
}

TEST_CASE("the instantiation engine decides integers, also where they are unbounded") {
  expect_each({"![X:$int,Y:$int,Z:$int]:(X = $product(2,Y) => X != $sum($product(2,Z),1))",
               "$remainder_e($sum(c,$product(3,d)),3) = $remainder_e(c,3)",
               "$quotient_t(c,-2) = $uminus($quotient_t(c,2))",
               "$is_int(r) => $is_int($sum(r,$to_real(c)))",
               "($lesseq(c,d) & $lesseq(d,c) & p(c)) => p($sum(d,0))",
               "![X:$int]:?[Y:$int]:(X = $product(2,Y) | X = $sum($product(2,Y),1))"},
              kInstantiation, true);
  expect_each({"$less(r,1.0) => $lesseq(r,0.0)", "$remainder_t(c,2) != -1", "$is_rat(r)",
               "$quotient_e(c,0) = $quotient_f(c,0)", "$remainder_e(c,0) = c"},
              kInstantiation, false);
}

TEST_CASE("signs, monotonicity and products of hypotheses") {
  expect_each({"($less(0,c) & $less(d,0)) => $less($product(c,d),0)",
               "($less(0,c) & $less(c,d)) => $less($product(c,c),$product(d,d))",
               "$lesseq($product(2,$product(c,d)),$sum($product(c,c),$product(d,d)))",
               "$product(c,d) = 0 => (c = 0 | d = 0)", "$less(0,d) => $less($remainder_e(c,d),d)",
               "r != 0.0 => $quotient(r,r) = 1.0"},
              kInstantiation, true);
  expect_each({"$less(c,d) => $less($product(c,c),$product(d,d))", "$lesseq(r,$product(r,r))"},
              kInstantiation, false);
}

TEST_CASE("the reason names the limit that a numeral is over") {
  const auto run = [](const std::string& numeral) {
    return Sandbox().run("echo 'tff(g,conjecture,$less(" + numeral +
                         ",0.0)).' | margay - --strategy default");
  };
  CHECK(run("1.0E2000").says("over the limit of 4096 bits"));
  CHECK_FALSE(run("1.0E200").says("limit"));
}

}  // namespace
}  // namespace margay

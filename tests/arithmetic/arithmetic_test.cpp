// Arithmetic in the search, and what the checker lets a certificate assume of it.
#include <absl/strings/str_cat.h>
#include <doctest/doctest.h>

#include <string>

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
  CHECK(follows("$less(0," + large + ")"));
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

TEST_CASE("a default run tries the laws, and says that arithmetic is partial if it fails") {
  const auto run = [](const std::string& goal, const std::string& options) {
    return Sandbox().run("echo 'tff(g,conjecture," + goal + ").' | margay - " + options);
  };
  const CommandResult proved = run("![X:$int]:$less(X,$sum(X,2))", "");
  CHECK(proved.status() == "Theorem");
  CHECK_FALSE(proved.says("partial"));
  CHECK(run("$less(2,1)", "--strategy default").says("arithmetic is partial"));
  CHECK(run("$less(2,1)", "-t 1").says("arithmetic is partial"));
}

// What the checker says to a certificate of a true problem that also assumes `additions`.
std::string refusal_of_assuming(const std::string& additions) {
  ProofSearch search(
      "tff(g,conjecture,$less($sum(1,2),$quotient_e(8,2)) & $less(0.5,$uminus(-1.0)) & "
      "$less(0,1)).",
      {}, 10);
  REQUIRE(search.proved());
  LambdapiModules modules = search.certificate();
  modules.problem += additions;
  return checker_refusal(as_package(modules), search.problem());
}

std::string refusal_of_fact(const std::string& fact, const std::string& declaration = "") {
  return refusal_of_assuming((declaration.empty() ? "" : "constant symbol " + declaration + ";") +
                             "constant symbol extra : π (" + fact + ");");
}

TEST_CASE("the checker computes each arithmetic fact again") {
  for (const char* fact : {"s_sum n2 n2 = ℤ4", "n1 ≠ n2", "¬ (s_less n2 n1)"}) {
    CHECK(refusal_of_fact(fact) == "");
  }
  for (const char* fact : {"s_sum n2 n2 = ℤ3", "n1 = n2", "ℤ3 ≠ s_sum n1 n2", "s_less n2 n1",
                           "s_quotient_e n1 n0 = n0", "s_quotient_e n1 n0 ≠ n0",
                           "n1 = n1 ∧ n1 = n2", "@= (s_int ⤳ s_int) (s_sum n1) (s_sum n2)", "⊥"}) {
    CHECK_MESSAGE(refusal_of_fact(fact).ends_with("`extra` is not in the given problem"), fact);
  }
}

TEST_CASE("a symbol that the problem lacks must have the type of its meaning") {
  CHECK(refusal_of_fact("ℤproduct n2 n2 = ℤ4", "ℤproduct : τ (s_int ⤳ s_int ⤳ s_int)") == "");
  CHECK(refusal_of_fact("ℝ2÷4 = n0_5", "ℝ2÷4 : τ s_real") == "");
  for (const char* declaration :
       {"ℤ7 : τ ι", "ℤ7 : τ s_real", "ℚ7 : τ s_int", "ℤ1÷2 : τ s_int", "ℝ1÷0 : τ s_real",
        "ℤquotient : τ (s_int ⤳ s_int ⤳ s_int)", "ℤ : Set", "ℤ7 : π ⊥", "ℤcube : τ s_int"}) {
    CHECK_MESSAGE(refusal_of_fact("n1 = n1", declaration).ends_with("is not in the given problem"),
                  declaration);
  }
}

TEST_CASE("the checker knows the fixed laws, at their own sorts, and no others") {
  const std::string integers = "`∀ X : τ s_int, `∀ Y : τ s_int, ";
  const std::string reals = "`∀ X : τ s_real, `∀ Y : τ s_real, ";
  CHECK(refusal_of_fact(integers + "s_sum X Y = s_sum Y X") == "");
  CHECK(refusal_of_fact(integers + "¬ (s_less X Y) ∨ ¬ (s_less Y (s_sum X n1))") == "");
  CHECK(refusal_of_fact(integers + "s_sum X Y = s_sum X X") != "");
  CHECK(refusal_of_fact(integers + "s_less X Y ∨ s_less Y X") != "");
  const std::string of_reals =
      "constant symbol ℝless : τ (s_real ⤳ s_real ⤳ o);"
      "constant symbol ℝsum : τ (s_real ⤳ s_real ⤳ s_real); constant symbol extra : π (" +
      reals;
  CHECK(refusal_of_assuming(of_reals + "ℝsum X Y = ℝsum Y X);") == "");
  CHECK(refusal_of_assuming(of_reals + "¬ (ℝless X Y) ∨ ¬ (ℝless Y (ℝsum X ℝ1)));") != "");
}

}  // namespace
}  // namespace margay

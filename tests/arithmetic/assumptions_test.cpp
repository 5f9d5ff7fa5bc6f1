// What the checker lets a certificate assume of numbers: with the basis nothing more, and without
// it the facts and laws that released certificates have.
#include <absl/strings/str_replace.h>
#include <doctest/doctest.h>

#include <string>

#include "support/proof_search.h"

namespace margay {
namespace {

struct WithBasis {
  ProofSearch search{"tff(g,conjecture,$less($sum(1,2),4)).", {}, 10};
  check::Package package = as_package(search.certificate());

  std::string refusal() { return checker_refusal(package, search.problem()); }
  static void change(std::string& text, const std::string& from, const std::string& to) {
    REQUIRE(absl::StrReplaceAll({{from, to}}, &text) == 1);
  }
};

TEST_CASE_FIXTURE(WithBasis, "a certificate with the basis assumes no fact, not even a true one") {
  CHECK(refusal() == "");
  CHECK(package.problem.find("constant") == std::string::npos);
  package.problem += "constant symbol extra : π (n1 ≠ n2);";
  CHECK(refusal().ends_with("`extra` is not in the given problem"));
}

TEST_CASE_FIXTURE(WithBasis,
                  "types, numerals and operators are defined as the problem means them") {
  SUBCASE("a numeral") { change(package.problem, "(·0 (·0 𝟙))", "(·1 (·0 𝟙))"); }
  SUBCASE("an operator") { change(package.problem, "·sum ℤ", "·product ℤ"); }
  SUBCASE("a type") { absl::StrReplaceAll({{" ℤ;", " ℝ;"}, {" ℤ ", " ℝ "}}, &package.problem); }
  CHECK(refusal().ends_with("differs from the given problem"));
}

TEST_CASE_FIXTURE(WithBasis, "the basis is fixed") {
  SUBCASE("an axiom is changed") { change(package.base, "π (𝟘 < 𝟙)", "π (𝟙 < 𝟘)"); }
  SUBCASE("one is added") { package.base += "constant symbol extra : π ⊥;"; }
  CHECK(refusal().find("the base theory is altered") != std::string::npos);
}

// What the checker says to a certificate of format 2 that also assumes `additions`.
std::string refusal_of_assuming(const std::string& additions) {
  ParsedProblem parsed(
      "tff(a,axiom,$less($sum(1,2),$quotient_e(1,0)) & $less(0.5,1.0)). tff(b,axiom,$false).");
  const std::string declarations = R"(
    constant symbol s_int : Set; constant symbol s_real : Set; constant symbol n0_5 : τ s_real;
    constant symbol n0 : τ s_int; constant symbol n1 : τ s_int; constant symbol n2 : τ s_int;
    constant symbol ℤ3 : τ s_int; constant symbol ℤ4 : τ s_int; constant symbol ℝ1 : τ s_real;
    constant symbol s_less : τ (s_int ⤳ s_int ⤳ o);
    constant symbol s_sum : τ (s_int ⤳ s_int ⤳ s_int);
    constant symbol s_quotient_e : τ (s_int ⤳ s_int ⤳ s_int);
    constant symbol b : π ⊥;)";
  const LambdapiModules modules{
      "require open Certificate.base;" + declarations + additions,
      "require open Certificate.base Certificate.rules Certificate.problem;"
      "opaque symbol theorem : π ⊥ ≔ b;"};
  return checker_refusal(as_package(modules), parsed.problem());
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

TEST_CASE("without the basis, a problem cannot define its names") {
  CHECK(refusal_of_assuming("symbol ℤ : Set ≔ o;")
            .ends_with("is not a `constant` type, symbol or premise"));
}

}  // namespace
}  // namespace margay

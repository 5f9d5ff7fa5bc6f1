// What a given problem implies and forbids beyond the declarations of its translation.
#include <doctest/doctest.h>

#include <string>

#include "certify/lambdapi/problem_module.h"
#include "check/sample.h"
#include "trusted/translate/read_problem.h"

namespace margay::sample {
namespace {

// Of a certificate that assumes `premises`, and has `steps` before a trivial theorem.
std::string refusal_against(const std::string& tptp, const std::string& premises,
                            const std::string& steps = "") {
  const LambdapiModules modules{
      "require open Certificate.base;\n" + premises + "symbol conjecture : Prop ≔ ⊤;\n",
      kProofStart + steps + "opaque symbol theorem : π conjecture ≔ ⊤ᵢ;\n"};
  REQUIRE(checker_refusal(as_package(modules)) == "");
  return checker_refusal(as_package(modules), *parse_problem(tptp + "fof(g,conjecture,$true)."));
}

TEST_CASE("a premise that the problem lacks must be a fact about distinct objects") {
  const auto refusal = [](const std::string& fact) {
    return refusal_against(R"(fof(x,axiom,p("a","b",c,'"d"')).)",
                           "constant symbol s_a_ : τ ι; constant symbol s_b_ : τ ι;"
                           "constant symbol c : τ ι; constant symbol s_d_ : τ ι;\n"
                           "// distinct object: c\nconstant symbol fact : π (" +
                               fact + ");");
  };
  CHECK(refusal("s_b_ ≠ s_a_") == "");
  CHECK(refusal("(s_a_ ≠ s_b_) ∧ (s_b_ ≠ s_a_)") == "");
  for (const char* claim : {"s_a_ ≠ s_a_", "s_a_ = s_b_", "s_a_ ≠ c", "s_d_ ≠ s_a_",
                            "(s_a_ ≠ s_b_) ∧ ⊥", "⊥ ∧ (s_a_ ≠ s_b_)", "¬ (s_a_ ≠ s_b_)"}) {
    CAPTURE(claim);
    expect_mention(refusal(claim), "`fact` is not in the given problem");
  }
}

TEST_CASE("a first-order premise is used only at sorts that are spelled out") {
  const auto refusal = [](const std::string& steps, const std::string& dialect = "tff") {
    return refusal_against(
        "tff(1,type,list:$tType>$tType). tff(2,type,t:$tType). tff(3,type,u:$tType)." + dialect +
            "(two,axiom,![A:$tType,B:$tType]:$true).",
        "constant symbol list : Set → Set; constant symbol t : Set;"
        "constant symbol two : Π A : Set, Π B : Set, π ⊤;",
        steps);
  };
  CHECK(refusal("opaque symbol s : π ⊤ ≔ two ι (list (list t));") == "");
  for (const char* steps : {
           "opaque symbol s : π ⊤ ≔ two o ι;",
           "opaque symbol s : π ⊤ ≔ two ι (ι ⤳ ι);",
           "opaque symbol s : π ⊤ ≔ two ι (list (list o));",
           "opaque symbol s : π ⊤ ≔ (two ι) o;",
           "opaque symbol s : π ⊤ ≔ (λ h : π ⊤, h) (two o o);",
           "opaque symbol s (A : Set) : π ⊤ ≔ two A A;",
           "opaque symbol s : Π A : Set, Π B : Set, π ⊤ ≔ two;",
           "symbol u : Set ≔ o; opaque symbol s : π ⊤ ≔ two u u;",
       }) {
    CAPTURE(steps);
    expect_mention(refusal(steps), "`two` is first-order");
    CHECK(refusal(steps, "thf") == "");
  }
  expect_mention(refusal("opaque symbol s (t : Set) : π ⊤ ≔ two t t;"), "hides the sort `t`");
}

TEST_CASE("format 2 declares which types are sorts, and the problem must agree") {
  const auto refusal = [](const std::string& declarations) {
    return refusal_against(
        "tff(1,type,list:$tType>$tType). tff(2,type,t:$tType). tff(one,axiom,![A:$tType]:$true).",
        "constant symbol list : Set → Set; constant symbol t : Set;"
        "constant symbol is·sort : Set → τ o;" +
            declarations);
  };
  CHECK(refusal("constant symbol sort·t : π (is·sort t); constant symbol sort·ι : π (is·sort ι);"
                "constant symbol sort·list : Π A : Set, π (is·sort A) → π (is·sort (list A));"
                "constant symbol one : Π A : Set, π (is·sort A) → π ⊤;") == "");
  for (const char* forged : {
           "constant symbol sort·o : π (is·sort o);",
           "constant symbol sort·t : π (is·sort (t ⤳ t));",
           "constant symbol sort·t : Π A : Set, π (is·sort A);",
           "constant symbol sort·list : Π A : Set, π (is·sort (list A));",
           "constant symbol one : Π A : Set, π (is·sort t) → π ⊤;",
       }) {
    CAPTURE(forged);
    expect_mention(refusal(forged), "the given problem");
  }
}

}  // namespace
}  // namespace margay::sample

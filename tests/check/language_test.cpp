// The checker's language: what it reads, how it types it, and where it stops.
#include <doctest/doctest.h>

#include <initializer_list>
#include <string>

#include "absl/strings/str_cat.h"
#include "absl/strings/substitute.h"
#include "check/sample.h"

namespace margay::sample {
namespace {

struct BadSteps {
  std::string steps;
  std::string reason;
};

std::string refusal_of_steps(const std::string& steps) {
  return checker_refusal(as_package(with_steps(steps)));
}

void expect_refused_steps(std::initializer_list<BadSteps> cases) {
  for (const BadSteps& bad : cases) {
    CAPTURE(bad.steps);
    const std::string refusal = refusal_of_steps(bad.steps);
    expect_mention(refusal, "proof.lp:4: ");
    expect_mention(refusal, bad.reason);
  }
}

std::string times(int count, const std::string& text) {
  std::string result;
  while (count-- > 0) result += text;
  return result;
}

// `pattern` for each $0 from 1 to `count`, with $1 one less.
std::string tower(int count, const char* pattern) {
  std::string result;
  for (int i = 1; i <= count; ++i) absl::SubstituteAndAppend(&result, pattern, i, i - 1);
  return result;
}

TEST_CASE("the checker reads operators, binders and names as Lambdapi does") {
  expect_valid_certificate(with_steps(R"lp(
    symbol same_formula (a b : Prop) : Prop ≔ `∀ K : τ (o ⤳ o), K a ⇒ K b;
    symbol by_conversion (a : Prop) : π (same_formula a a) ≔ λ K h, h;
    symbol s1 : π (same_formula (p ⇒ q ⇔ p ∨ q ∧ p) (p ⇒ (q ⇔ (p ∨ (q ∧ p))))) ≔ λ K h, h;
    symbol s2 : π (same_formula (p ∧ q ∨ p ⇔ q ⇒ p) (((p ∧ q) ∨ p) ⇔ (q ⇒ p))) ≔ λ K h, h;
    symbol s3 : π (same_formula (¬ ¬ P c = q ∧ p) (((¬ (¬ (P c))) = q) ∧ p)) ≔ λ K h, h;
    symbol s4 : π (same_formula (p ∧ `∃ x : τ ι, P x ∨ q) (@∧ p (@∃ ι (λ y, P y ∨ q)))) ≔ λ K h, h;
    symbol s5 : π (same_formula (c ≠ f c) ((¬) (@= ι c (f c)))) ≔ λ K h, h;
    symbol s6 : π (same_formula ((∨) p q) (p {|∨|} {|q|})) ≔ λ K h, h;
    symbol {|rule|} (p : τ ι) (x y : τ ι → Prop) ≔ x p ∧ G λ p, y p; // a comment; not a command
    symbol {|a b|c|} ≔ @{|rule|} c;
    symbol s7 (A : Set) (A B : τ A) : Prop ≔ A = B;
    symbol s8 : Prop ≔ (λ x : Prop, x) = (¬) ∧ @∀ ι = G ∧ `∀ x : τ ι → Prop, x = P;
  )lp"));
}

TEST_CASE("the checker converts by β, η, definitions and the rewrite rules") {
  const LambdapiModules modules = with_steps(R"lp(
    symbol d (x : τ ι) : Prop ≔ P x ⇒ q;
    symbol all_d : Prop ≔ @∀ ι d;
    symbol e ≔ P;
    symbol predicate : Set ≔ ι ⤳ o;
    opaque symbol s1 : π (all_d ⇒ q) ≔ λ h, h c (everywhere c);
    opaque symbol s2 (h : π (`∀ F : τ o, F)) : π (P c) ≔ h (`∀ x : τ ι, q ⇒ P x) c (h q);
    opaque symbol s3 (Q : τ predicate) : π (G Q) → π (G (λ x : τ ι, Q x)) ≔ λ h, h;
    opaque symbol s4 (h : π (G e)) : π (G (λ x : τ ι, P x)) ≔ h;
    opaque symbol s5 : π (G e ⇒ G (λ x : τ ι, e x)) ≔ λ h, h;
    opaque symbol s6 : π (@ε ι (@= ι c) = @ε ι (λ x : τ ι, c = x)) ≔ @eq_refl ι (@ε ι (@= ι c));
    opaque symbol s7 : π (nil predicate = nil (ι ⤳ o)) ≔ same (ι ⤳ o);
    symbol first (x y : τ ι) ≔ x;
    opaque symbol s8 (h : π (P (first c c))) : π (P (first c (f c))) ≔ h;
    symbol sk ≔ @ε ι (λ x : τ ι, P x);
    opaque symbol s9 (h : π (`∃ x : τ ι, P x)) : π (P sk) ≔ ε∃ ι P h;
    opaque sk;
  )lp");
  expect_valid_certificate(modules, LambdapiBase::kBundled);
  expect_valid_certificate(modules, LambdapiBase::kStdlib);
}

TEST_CASE("the checker refuses ill-typed steps") {
  expect_refused_steps({
      {"symbol s : π p ≔ everywhere c;", "expected `π p`, found `π (P c)`"},
      {"symbol s : π (P c) ≔ everywhere c c;", "too many arguments"},
      {"symbol s : π p ≔ λ h, h;", "found a λ"},
      {"symbol s : π (p ⇒ p) ≔ λ h : π q, h;", "ill-typed"},
      {"symbol s : π (p ⇒ p) ≔ λ h : τ o, h;", "ill-typed"},
      {"symbol s : π (p ⇒ q ⇒ p) ≔ λ h h, h;", "ill-typed"},
      {"symbol s (x y : τ ι) (h : π (P x)) : π (P y) ≔ h;", "ill-typed"},
      {"symbol s (x : τ ι) (h : π (P x)) (x : τ ι) : π (P x) ≔ h;", "ill-typed"},
      {"symbol s (h : π (p ∧ q)) : π (q ∧ p) ≔ h;", "ill-typed"},
      {"symbol s (h : π (`∃ x : τ ι, p)) : π (`∃ x : τ o, p) ≔ h;", "ill-typed"},
      {"symbol s ≔ c = p;", "ill-typed"},
      {"symbol s : π ⊥ ≔ s;", "`s` is not declared"},
      {"symbol s ≔ (λ x : τ ι, x) x;", "`x` is not declared"},
      {"symbol s ≔ `∀ A : Set, p;", "cannot quantify"},
      {"symbol s ≔ (λ A : Set, el A) = el;", "cannot infer the set"},
      {"symbol s : p ≔ p;", "expected a type"},
      {"symbol s ≔ Prop;", "expected a term"},
      {"symbol s (h : π p) : Prop ≔ q;", "only a proof may depend on a proof"},
      {"opaque symbol d ≔ c; symbol s : π (P d) ≔ everywhere c;", "ill-typed"},
      {"symbol d ≔ c; opaque d; symbol s : π (P d) ≔ everywhere c;", "ill-typed"},
  });
}

TEST_CASE("the checker refuses what is true but beyond Lambdapi") {
  const BadSteps cases[] = {
      {"symbol s (h : π (@∀ ι P)) : π (P c) ≔ h c;", "too many arguments"},
      {"symbol s ≔ @ε ι = @ε ι;", "cannot infer the set"},
      {"symbol e (x : τ ι) ≔ P x; symbol s : π (G P ⇒ G (λ x : τ ι, e x)) ≔ λ h, h;", "ill-typed"},
      {"symbol e ≔ P; symbol s : π (G e ⇒ G (λ x : τ ι, P x)) ≔ λ h, h;", "ill-typed"},
      {"symbol s (h : π (G (λ x : τ ι, c = x))) : π (G (@= ι c)) ≔ h;", "ill-typed"},
      {"symbol d ≔ c; opaque d; opaque d;", "can still seal"},
  };
  for (const BadSteps& bad : cases) {
    expect_refused_steps({bad});
    if (!can_run_lambdapi()) continue;
    const CertificateFolder folder(package_files(with_steps(bad.steps), LambdapiBase::kBundled));
    CHECK_MESSAGE(folder.lambdapi_refusal() != "", bad.steps);
  }
}

TEST_CASE("η needs its flag") {
  LambdapiModules modules = with_steps("symbol s (h : π (G P)) : π (G (λ x : τ ι, P x)) ≔ h;");
  CHECK(checker_refusal(as_package(modules)) == "");
  modules.proof = replaced(modules.proof, "flag \"eta_equality\" on;", "");
  expect_mention(checker_refusal(as_package(modules)), "ill-typed");
}

TEST_CASE("the checker refuses text outside its language") {
  expect_refused_steps({
      {"symbol left ≔ c;", "expected a name"},
      {"symbol 12 ≔ c;", "expected a name"},
      {"symbol -a ≔ c;", "expected a name"},
      {"symbol ?1 ≔ c;", "expected a name"},
      {"symbol a.b ≔ c;", "expected a name"},
      {"symbol a$b ≔ c;", "expected a name"},
      {"symbol s≔ c;", "expected `:` or `≔`"},
      {"symbol {||} ≔ c;", "not a name"},
      {"symbol {|a\nb|} ≔ c;", "not closed"},
      {"symbol s ≔ @ c;", "right after `@`"},
      {"symbol s ≔ f _;", "found `_`"},
      {"symbol s ≔ (f c;", "expected `)`"},
      {"symbol s ≔ (;", "expected a term"},
      {"symbol s ≔ p ∧;", "expected a term"},
      {"symbol s ≔ p = q = p;", "needs parentheses"},
      {"symbol s ≔ p = ¬ q ≠ p;", "needs parentheses"},
      {"symbol s ≔ eq_refl;", "implicit arguments"},
      {"symbol s ≔ (=);", "implicit arguments"},
      {"symbol s ≔ λ x, f x;", "needs its type"},
      {"symbol s ≔ λ x y : τ ι, x;", "expected `,`"},
      {"symbol s ≔ `∀ (x y : τ ι), x = y;", "binds one variable"},
      {"symbol s ≔ `G x : τ ι, p;", "not a quantifier"},
      {"/* comment */", "block comments"},
      {"// \xC0\x80", "not UTF-8"},
      {"// \xED\xA0\x80", "not UTF-8"},
      {"symbol caf\xE9 ≔ c;", "not UTF-8"},
      {"// to Lambdapi a carriage return ends a comment\r symbol s : π ⊥;", "U+000D"},
  });
}

TEST_CASE("shared definitions cost no exponential time") {
  const std::string definitions =
      "symbol a0 (x : τ ι) ≔ P x; symbol b0 (x : τ ι) ≔ P x; symbol id (x : τ ι) ≔ x;" +
      tower(200, "symbol a$0 (x : τ ι) ≔ a$1 x ∧ a$1 x; symbol b$0 (x : τ ι) ≔ b$1 x ∧ b$1 x;") +
      "symbol t0 (x : τ ι) ≔ f x;" + tower(200, "symbol t$0 (x : τ ι) ≔ t$1 (t$1 x);");
  CHECK(refusal_of_steps(definitions + "symbol s (h : π (a200 c)) : π (b200 c) ≔ h;") == "");
  CHECK(refusal_of_steps(definitions + "symbol s : π (P (t200 c)) ≔ everywhere (t200 (id c));") ==
        "");
  expect_refused_steps(
      {{definitions + "symbol s (h : π (a200 c)) : π (a200 (f c)) ≔ h;", "ill-typed"}});
}

TEST_CASE("long and deep proofs are checked") {
  constexpr int kSize = 20'000;
  const std::string deep_term = absl::StrCat(times(kSize, "(f "), "c", times(kSize, ")"));
  CHECK(refusal_of_steps(absl::StrCat("symbol s1 : π (P ", deep_term, ") ≔ everywhere ", deep_term,
                                      ";", "symbol s2 : π (q ⇒ ", times(kSize, "p ⇒ "), "q) ≔ λ k,",
                                      times(kSize, " λ h,"), " k;", "symbol s3 (h : π (",
                                      times(kSize, "`∀ x : τ ι, "), "P x)) : π (P c) ≔ h",
                                      times(kSize, " c"), ";", "opaque symbol c0 : π ⊤ ≔ ⊤ᵢ;",
                                      tower(kSize, "opaque symbol c$0 : π ⊤ ≔ c$1;"))) == "");
}

TEST_CASE("past its limits the checker refuses") {
#ifdef __SANITIZE_ADDRESS__
  MESSAGE("SKIPPED the depth limit: AddressSanitizer cannot unwind more than 64 MB of stack");
#else
  expect_refused_steps(
      {{absl::StrCat("symbol s ≔ ", times(600'000, "¬ "), "p;"), "nested deeper"}});
#endif
  expect_refused_steps({
      {absl::StrCat("symbol t0 (x : τ ι) ≔ x;", tower(64, "symbol t$0 (x : τ ι) ≔ t$1 (t$1 x);"),
                    "symbol s : π (P c) ≔ everywhere (t64 c);"),
       "steps of computation"},
  });
}

}  // namespace
}  // namespace margay::sample

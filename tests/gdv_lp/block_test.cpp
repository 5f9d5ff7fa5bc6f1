// Blocks in packages that are laid out as GDV does it, judged by Lambdapi.
#include <doctest/doctest.h>

#include <string>
#include <vector>

#include "support/certificates.h"
#include "support/sandbox.h"

namespace margay {
namespace {

constexpr const char* kGdvSignature =
    R"(require open Stdlib.Eq Stdlib.Epsilon Stdlib.HOL Stdlib.Impred;
constant symbol t : Set;
constant symbol a : τ ι;
constant symbol {|in|} : τ ι → Prop;
constant symbol p : τ ι → Prop;
constant symbol all : (τ t → Prop) → Prop;
)";

constexpr const char* kUnderConjecture = R"(
symbol lambdapi__conjecture ≔ S.p S.a;
symbol lambdapi__negated_conjecture ≔ ¬ (S.p S.a);
symbol π' x ≔ π lambdapi__negated_conjecture → π x;
)";
constexpr const char* kWithoutConjecture = "symbol π' x ≔ π x;\n";

constexpr const char* kGdvFormulae = R"(
symbol fact_p1 : π (S.{|in|} S.a);
symbol fact : π' (S.{|in|} S.a);
symbol law : π' (∀ (λ X : τ ι, S.{|in|} X ⇒ S.p X));
symbol c1 : π' (¬ (S.p S.a));
symbol c2 : π' (∃ (λ X : τ ι, S.p X));
symbol c3 : π' (S.all (λ X : τ S.t, ⊤));
symbol c4 : π' (S.all (λ X : τ S.t, X = X));
symbol wrong : π' (∀ (λ X : τ ι, S.p X));
)";

const std::string kTwoParents = "fof(fact,axiom,in(a)). fof(law,axiom,![X]:(in(X) => p(X))).";

CommandResult prove_obligation(const std::string& text, const std::string& options = "") {
  return Sandbox().run("margay - --proof gdv-lp " + options + " <<'END'\n" + text + "\nEND");
}

std::string block_for(const std::string& obligation, const std::string& options = "") {
  const std::string out = prove_obligation(obligation, options).out;
  REQUIRE(out.starts_with("% SZS status Theorem"));
  const size_t start = out.find('\n', out.find("% SZS output start")) + 1;
  return out.substr(start, out.find("% SZS output end") - start);
}

// Unless `step` is empty, Lambdapi must also find it defined by the block's theorem.
std::string refusal_in_package(const std::string& block, const std::string& step,
                               const char* context = kUnderConjecture,
                               const std::string& parents = "") {
  const std::string imports = "require Root.Signature as S;\n";
  const std::string is_defined = "assert ⊢ Root.Formulae." + step + " ≡ Γᵢ conjecture theorem;\n";
  return CertificateFolder({{"lambdapi.pkg", "package_name = steps\nroot_path = Root\n"},
                            {"Signature.lp", kGdvSignature},
                            {"Formulae.lp", "require open Stdlib.Eq Stdlib.Epsilon;\n" + imports +
                                                context + kGdvFormulae},
                            {"parent.lp", "require Root.Formulae;\n"},
                            {"step.lp", parents + imports + "require Root.Formulae as F;\n" +
                                            block + (step.empty() ? "" : is_defined)}})
      .lambdapi_refusal("step.lp");
}

TEST_CASE("One block defines its step, with and without a conjecture in the derivation") {
  const std::string block = block_for(kTwoParents + "fof(c2,conjecture,?[X]:p(X)).");
  CHECK(block.ends_with("\nrule F.c2 ↪ Γᵢ conjecture theorem;\n"));
  if (!can_run_lambdapi(LambdapiBase::kStdlib)) return;
  CHECK(refusal_in_package(block, "c2") == "");
  CHECK(refusal_in_package(block, "c2", kWithoutConjecture) == "");
  CHECK(refusal_in_package(block.substr(0, block.rfind("rule F.")), "c2") != "");
}

TEST_CASE("A block is refused for a step that says more than its obligation") {
  const std::string block = block_for(kTwoParents + "fof(wrong,conjecture,?[X]:p(X)).");
  if (can_run_lambdapi(LambdapiBase::kStdlib)) CHECK(refusal_in_package(block, "") != "");
}

TEST_CASE("A leaf is defined from the problem's formula, and never the other way round") {
  const std::string leaf = block_for("fof(fact_p1,axiom,in(a)). fof(fact,conjecture,in(a)).");
  const std::string back = block_for("fof(fact,axiom,in(a)). fof(fact_p1,conjecture,in(a)).");
  CHECK(back.find("\nrule ") == std::string::npos);
  if (!can_run_lambdapi(LambdapiBase::kStdlib)) return;
  CHECK(refusal_in_package(leaf, "fact") == "");
  CHECK(refusal_in_package(back, "") == "");
}

TEST_CASE("The negated conjecture is defined without assuming the conjecture") {
  const std::string block = block_for("fof(neg_c1,axiom,~ ~ p(a)). fof(goal,conjecture,p(a)).");
  CHECK(block.find("F.goal") == std::string::npos);
  CHECK(block.find("F.neg_c1") == std::string::npos);
  CHECK(block_for("thf(a,type,a: $i). thf(neg_c1,axiom,~ (a != a)). thf(goal,conjecture,a = a).")
            .ends_with("rule F.c1 ↪ Γᵢ conjecture theorem;\n"));
  if (can_run_lambdapi(LambdapiBase::kStdlib)) CHECK(refusal_in_package(block, "c1") == "");
}

TEST_CASE("A higher-order step that needs extensionality, below a parent's file") {
  const std::string block = block_for(
      "thf(t,type,t: $tType). thf(all,type,all: (t > $o) > $o)."
      "thf(c3,axiom,all @ (^[X: t]: $true)). thf(c4,conjecture,all @ (^[X: t]: (X = X))).",
      "--gdv-root Root");
  CHECK(block.find("\nrule Root.Formulae.c4 ↪") != std::string::npos);
  if (!can_run_lambdapi(LambdapiBase::kStdlib)) return;
  CHECK(refusal_in_package(block, "c4", kUnderConjecture, "require Root.parent;\n") == "");
}

TEST_CASE("What GDV-LP cannot express is refused before the search") {
  for (const auto& [obligation, cause] : std::vector<std::pair<std::string, std::string>>{
           {"fof(c1,axiom,$false).", "one conjecture"},
           {"fof(c1,conjecture,'p; x' | ~ 'p; x').", "no name for p; x"},
           {"fof('c 1',conjecture,$true).", "no name for the formula c 1"},
           {"tff(c1,conjecture,1 = 1).", "no name for"},
           {"tff(k,logic,$modal == [$domains == $constant, $designation == $rigid, $terms == "
            "$global,"
            "$modalities == $modal_system_K]). tff(c1,conjecture,[.] $true).",
            "no modal logic"},
           {"thf(c1,conjecture,![A: $tType, X: A]: (X = X)).", "no polymorphism"}}) {
    const CommandResult result = prove_obligation(obligation);
    CAPTURE(result.out);
    CHECK(result.status() == "Inappropriate");
    CHECK(result.says(cause));
  }
  CHECK(prove_obligation("", "--gdv-root 'a b'").status() == "UsageError");
}

}  // namespace
}  // namespace margay

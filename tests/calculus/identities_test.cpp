// Simp: what each identity gives, and that each has a certificate.

#include <absl/strings/str_replace.h>
#include <doctest/doctest.h>

#include <array>
#include <string>

#include "calculus/identities.h"
#include "calculus/rewriting.h"
#include "certify/lambdapi/library.h"
#include "support/clause_bench.h"
#include "support/proof_search.h"
#include "support/vocabulary.h"

namespace margay {
namespace {

// A is any formula, T is truth and F is falsity.
struct SimpIdentity {
  std::string_view from;
  std::string_view to;
};

// clang-format off
constexpr auto kSimpIdentities = std::to_array<SimpIdentity>({
    {"~ T", "F"}, {"~ F", "T"}, {"~ ~ A", "A"},
    {"T & A", "A"}, {"A & T", "A"}, {"F & A", "F"}, {"A & F", "F"},
    {"A & A", "A"}, {"(~ A) & A", "F"}, {"A & (~ A)", "F"},
    {"T | A", "T"}, {"A | T", "T"}, {"F | A", "A"}, {"A | F", "A"},
    {"A | A", "A"}, {"(~ A) | A", "T"}, {"A | (~ A)", "T"},
    {"T => A", "A"}, {"A => T", "T"}, {"F => A", "T"}, {"A => F", "~ A"},
    {"A => A", "T"}, {"(~ A) => A", "A"}, {"A => (~ A)", "~ A"},
    {"T <=> A", "A"}, {"A <=> T", "A"}, {"F <=> A", "~ A"}, {"A <=> F", "~ A"},
    {"A <=> A", "T"}, {"(~ A) <=> A", "F"}, {"A <=> (~ A)", "F"},
    {"T = A", "A"}, {"A = T", "A"}, {"F = A", "~ A"}, {"A = F", "~ A"},
    {"A = A", "T"}, {"(~ A) = A", "F"}, {"A = (~ A)", "F"},
    {"f = f", "T"}, {"! [V: $i] : A", "A"}, {"? [V: $i > $o] : A", "A"},
});
// clang-format on

std::string with_operand(std::string_view side, const char* operand) {
  return "(" +
         absl::StrReplaceAll(std::string(side), {{"A", operand}, {"T", "$true"}, {"F", "$false"}}) +
         ")";
}

std::string as_argument(std::string_view side) { return "(m @ " + with_operand(side, "s") + ")"; }

std::string below_binder(std::string_view side) {
  return "(e @ (^ [U: $i] : " + with_operand(side, "(p @ U)") + "))";
}

struct SimpRule : ClauseBench {
  std::string simp(const std::string& text) { return got(rewriter.normalise(clause(text))); }

  Rewriter rewriter{context};
};

TEST_CASE_FIXTURE(SimpRule, "Simp applies each identity, below binders too") {
  for (const SimpIdentity& identity : kSimpIdentities) {
    for (const auto place : {as_argument, below_binder}) {
      CHECK(simp("+ q @ " + place(identity.from)) ==
            exactly(Rule::kSimp, {"+ q @ " + place(identity.to)}));
    }
  }
}

TEST_CASE_FIXTURE(SimpRule, "Simp runs to the end, and drops false literals") {
  CHECK(simp("+ (s | (a != a)) & (t => t) ; + u & $false ; - $true") ==
        exactly(Rule::kSimp, {"+ s"}));
  CHECK(simp("+ s ≃ $true ; - $false ≃ t") == exactly(Rule::kSimp, {"+ s ; - ~ t"}));
}

TEST_CASE_FIXTURE(SimpRule, "Simp leaves alone what only resembles an identity") {
  CHECK(simp("+ s & t") == "");
  CHECK(simp("+ (p @ X) | ~ (p @ Y)") == "");
  CHECK(simp("+ X = Y") == "");
  CHECK(simp("+ ! [U: $i] : (r @ U @ a)") == "");
  CHECK(simp("+ k @ (^ [U: $i] : ? [V: $i] : (r @ V @ U))") == "");
  CHECK(simp("+ q @ (@+ [U: $i] : s)") == "");
}

// One proof of many equations, since starting Lambdapi costs more than checking them.
TEST_CASE_FIXTURE(ClauseBench, "each identity of Simp is certified, below binders too") {
  for (const auto place : {as_argument, below_binder}) {
    std::string goal;
    for (const SimpIdentity& identity : kSimpIdentities) {
      goal +=
          (goal.empty() ? "(" : " & (") + place(identity.from) + " = " + place(identity.to) + ")";
    }
    ProofSearch search(std::string(kVocabulary) + "thf(goal,conjecture," + goal + ").", {}, 1);
    REQUIRE(search.proved());
    const std::string proof = absl::StrReplaceAll(search.certificate().proof, {{")", " "}});
    for (const SimpIdentity& identity : kSimpIdentities) {
      const Identity found = find_identity(terms, term(with_operand(identity.from, "s")));
      REQUIRE(found.result != nullptr);
      const std::string lemma = lambdapi_name(found.law);
      CHECK_MESSAGE(proof.find(lemma + " ") != std::string::npos, lemma);
    }
    search.expect_certified();
  }
}

}  // namespace
}  // namespace margay

// The 18 core rules of EP: these clauses in, exactly these out.

#include <doctest/doctest.h>

#include <array>

#include "calculus/clausification.h"
#include "calculus/extensionality.h"
#include "calculus/paramodulation.h"
#include "calculus/primitive_substitution.h"
#include "calculus/unification_rules.h"
#include "support/clause_bench.h"

namespace margay {
namespace {

// Each inference acts on the first literal of each premise.
struct PrimaryRules : ClauseBench {
  std::string para(std::string_view from, std::string_view into, std::string_view subterm) {
    const Parent source(terms, clause(from), kFreshVariable);
    const Parent target(terms, clause(into));
    return got_from(paramodulate, std::array{Focus{&source, 0}}, term(subterm),
                    std::array{Focus{&target, 0}});
  }

  std::string resolution(std::string_view first, std::string_view second) {
    const Parent left(terms, clause(first), kFreshVariable);
    const Parent right(terms, clause(second));
    return got_from(resolve_literals, std::array{Focus{&left, 0}}, std::array{Focus{&right, 0}});
  }

  std::string fac(std::string_view text) {
    const Parent parent(terms, clause(text));
    return got_from(factor, Focus{&parent, 0}, 1);
  }

  std::string prim(std::string_view text, PrimitiveSet set) {
    const Clause* premise = clause(text);
    return got_from(primitive_substitution, premise, (*premise)[0].left->head(), set,
                    std::array{vocabulary.type("$i")});
  }
};

TEST_CASE_FIXTURE(PrimaryRules, "Para") {
  CHECK(para("+ f @ X ≃ X ; + q @ X", "+ p @ (f @ a) ; + s", "f @ a") ==
        exactly(Rule::kPara, {"+ p @ a ; + s ; + q @ a"}));
  CHECK(para("+ f @ a ≃ b", "+ r @ (f @ Y) @ (f @ Y) ; - q @ Y", "f @ Y") ==
        exactly(Rule::kPara, {"+ r @ b @ b ; - q @ a"}));
  CHECK(para("+ f @ a ≃ b", "+ k @ (^ [U: $i] : (r @ U @ (f @ a)))", "f @ a") ==
        exactly(Rule::kPara, {"+ k @ (^ [U: $i] : (r @ U @ b))"}));
  CHECK(para("+ f @ a ≃ b", "+ p @ (f @ c)", "f @ c") == "");
}

TEST_CASE_FIXTURE(PrimaryRules, "Para keeps a constraint that extensionality may solve") {
  CHECK(para("+ m @ s ≃ a", "+ p @ (m @ t)", "m @ t") ==
        exactly(Rule::kPara, {"+ p @ a ; - s ≃ t"}));
}

TEST_CASE_FIXTURE(PrimaryRules, "Para does not go against the ordering") {
  CHECK(para("+ a ≃ f @ b", "+ p @ a", "a") == "");
  CHECK(para("+ h @ X @ Y ≃ h @ Y @ X", "+ p @ (h @ a @ b)", "h @ a @ b") == "");
  CHECK(para("+ h @ X @ Y ≃ h @ Y @ X", "+ p @ (h @ b @ a)", "h @ b @ a") ==
        exactly(Rule::kPara, {"+ p @ (h @ a @ b)"}));
}

TEST_CASE_FIXTURE(PrimaryRules, "Para between atoms is resolution") {
  CHECK(resolution("+ r @ X @ a ; + p @ X", "- r @ b @ X ; + q @ X") ==
        exactly(Rule::kPara, {"+ p @ b ; + q @ a"}));
  CHECK(resolution("+ P @ a ; + P @ b", "+ s") == exactly(Rule::kPara, {"+ ~ s"}));
  CHECK(resolution("+ p @ a", "- p @ b") == "");
  CHECK(resolution("+ r @ X @ X", "- r @ Y @ (f @ Y)") == "");
}

TEST_CASE_FIXTURE(PrimaryRules, "Fac") {
  CHECK(fac("+ p @ X ; + p @ a ; + q @ X") == exactly(Rule::kFac, {"+ p @ a ; + q @ a"}));
  CHECK(fac("+ f @ X ≃ a ; + f @ b ≃ c") == exactly(Rule::kFac, {"+ f @ b ≃ c ; - a ≃ c"}));
  CHECK(fac("+ P @ a ; - s ; + P @ b") == exactly(Rule::kFac, {"- s ; + ~ s"}));
  CHECK(fac("+ p @ X ; - p @ a") == "");
  CHECK(fac("+ f @ X ≃ a ; - f @ b ≃ c") == "");
  CHECK(fac("+ p @ a ; + p @ b") == "");
}

TEST_CASE_FIXTURE(PrimaryRules, "Prim") {
  const std::string truth = exactly(Rule::kPrim, {"+ $true ; + s", "+ $false ; + s"});
  CHECK(prim("+ P @ a ; + s", PrimitiveSet::kTruth) == truth);
  CHECK(prim("+ B ; + s", PrimitiveSet::kQuantifiers) == truth);
  CHECK(prim("- N @ s ; + N @ t", PrimitiveSet::kTruth) ==
        exactly(Rule::kPrim, {"- $true ; + $true", "- $false ; + $false", "- s ; + t"}));
  CHECK(prim("+ P @ a", PrimitiveSet::kEquality) ==
        exactly(Rule::kPrim, {"+ $true", "+ $false", "+ ~ (Q @ a)", "+ a = X", "+ a != X"}));
  CHECK(prim("+ P @ a", PrimitiveSet::kQuantifiers) ==
        exactly(Rule::kPrim,
                {"+ $true", "+ $false", "+ ~ (Q @ a)", "+ a = X", "+ a != X", "+ (P @ a) & (Q @ a)",
                 "+ (P @ a) | (Q @ a)", "+ ! [U: $i] : (R @ a @ U)", "+ ? [U: $i] : (R @ a @ U)",
                 "+ (F @ a) = (G @ a)"}));
}

TEST_CASE_FIXTURE(ClauseBench, "Triv") {
  const auto triv = [&](auto text) { return got(drop_trivial_constraints(context, clause(text))); };
  CHECK(triv("- f @ X ≃ f @ X ; + s ; - f ≃ ^ [U: $i] : (f @ U)") == exactly(Rule::kTriv, {"+ s"}));
  CHECK(triv("- a ≃ a") == exactly(Rule::kTriv, {""}));
  CHECK(triv("+ a ≃ a") == "");
  CHECK(triv("- f @ X ≃ f @ Y") == "");
}

TEST_CASE_FIXTURE(ClauseBench, "Bind") {
  const auto bind = [&](auto text) { return got(bind_variable(context, clause(text))); };
  CHECK(bind("- f @ Y ≃ X ; + r @ X @ Y") == exactly(Rule::kBind, {"+ r @ (f @ Y) @ Y"}));
  CHECK(bind("- F ≃ ^ [U: $i] : (h @ U @ U) ; + p @ (F @ a)") ==
        exactly(Rule::kBind, {"+ p @ (h @ a @ a)"}));
  CHECK(bind("- X ≃ f @ X ; + p @ X") == "");
  CHECK(bind("+ X ≃ a ; + p @ X") == "");
  CHECK(bind("- F @ a ≃ b") == "");
}

TEST_CASE_FIXTURE(ClauseBench, "Decomp") {
  const auto decomp = [&](auto text) {
    return got(decompose_constraint(context, clause(text), 0));
  };
  CHECK(decomp("- h @ X @ a ≃ h @ b @ Y ; + s") ==
        exactly(Rule::kDecomp, {"- X ≃ b ; - a ≃ Y ; + s"}));
  CHECK(decomp("- h @ a @ b ≃ h @ a @ c") == exactly(Rule::kDecomp, {"- b ≃ c"}));
  CHECK(decomp("+ f @ a ≃ f @ b") == "");
  CHECK(decomp("- f @ a ≃ g @ a") == "");
}

TEST_CASE_FIXTURE(ClauseBench, "FlexRigid") {
  const auto guesses = [&](auto text) { return got_from(flex_rigid, clause(text), 0); };
  CHECK(guesses("- f @ b ≃ F @ a ; + p @ (F @ c)") ==
        exactly(Rule::kFlexRigid,
                {"- a ≃ f @ b ; + p @ c", "- f @ (G @ a) ≃ f @ b ; + p @ (f @ (G @ c))"}));
  CHECK(guesses("- E @ p ≃ a") == exactly(Rule::kFlexRigid, {"- a ≃ a"}));
  CHECK(guesses("+ F @ a ≃ b") == "");
  CHECK(guesses("- F @ a ≃ G @ b") == "");
  CHECK(guesses("- f @ a ≃ b") == "");
}

TEST_CASE_FIXTURE(ClauseBench, "FlexFlex") {
  const auto solved = [&](auto text) { return got(flex_flex(context, clause(text))); };
  CHECK(solved("- F @ a ≃ G @ b") == exactly(Rule::kFlexFlex, {""}));
  CHECK(solved("- F @ a ≃ G @ b ; - F @ b ≃ H @ a @ a") ==
        exactly(Rule::kFlexFlex, {"- X ≃ H @ a @ a"}));
  CHECK(solved("- F @ a ≃ G @ b ; + p @ (F @ a)") == "");
  CHECK(solved("+ F @ a ≃ G @ b") == "");
  CHECK(solved("- F @ a ≃ b") == "");
}

// Applies whichever rule the shape of the first literal calls for.
struct LiteralRules : ClauseBench {
  std::string step(std::string_view text) { return got_from(clausify_literal, clause(text), 0); }
  std::string applied(std::string_view text) {
    return got(functional_extensionality(context, clause(text), 0));
  }
};

TEST_CASE_FIXTURE(LiteralRules, "PBE and NBE") {
  const std::string implications = exactly(Rule::kPBE, {"+ s ; - t ; + u", "- s ; + t ; + u"});
  CHECK(step("+ s ≃ t ; + u") == implications);
  CHECK(step("+ s <=> t ; + u") == implications);
  const std::string exclusions = exactly(Rule::kNBE, {"+ s ; + t ; + u", "- s ; - t ; + u"});
  CHECK(step("- s ≃ t ; + u") == exclusions);
  CHECK(step("- s <=> t ; + u") == exclusions);
  CHECK(step("+ a ≃ b") == "");
  CHECK(step("- p ≃ q") == "");
}

TEST_CASE_FIXTURE(LiteralRules, "PFE takes a variable that is fresh for the whole clause") {
  CHECK(applied("+ h @ X ≃ f ; + p @ Y") == exactly(Rule::kPFE, {"+ h @ X @ Z ≃ f @ Z ; + p @ Y"}));
  CHECK(applied("+ h ≃ ^ [U: $i] : f") == exactly(Rule::kPFE, {"+ h @ X ≃ f"}));
  CHECK(applied("+ a ≃ b") == "");
  CHECK(applied("+ k @ p") == "");
}

TEST_CASE_FIXTURE(LiteralRules, "NFE takes the variables of the literal, not those of the rest") {
  CHECK(applied("- f ≃ g ; + p @ Y") == exactly(Rule::kNFE, {"- f @ new_a ≃ g @ new_a ; + p @ Y"}));
  CHECK(applied("- h @ X ≃ f ; + p @ Y") ==
        exactly(Rule::kNFE, {"- h @ X @ (new_f @ X) ≃ f @ (new_f @ X) ; + p @ Y"}));
  CHECK(applied("- a ≃ b") == "");
}

TEST_CASE_FIXTURE(LiteralRules, "LiftEq") {
  CHECK(step("+ a = b ; - f = g ; + s") == exactly(Rule::kLiftEq, {"+ a ≃ b ; - f ≃ g ; + s"}));
  CHECK(step("+ n @ (a = b)") == "");
}

TEST_CASE_FIXTURE(LiteralRules, "CNFNeg") {
  CHECK(step("+ ~ s ; - ~ t ; + u") == exactly(Rule::kCNFNeg, {"- s ; + t ; + u"}));
  CHECK(step("+ n @ (~ s)") == "");
}

TEST_CASE_FIXTURE(LiteralRules, "CNFDisj") {
  CHECK(step("+ s | t | u") == exactly(Rule::kCNFDisj, {"+ s ; + t ; + u"}));
  CHECK(step("+ s => t ; + u") == exactly(Rule::kCNFDisj, {"- s ; + t ; + u"}));
  CHECK(step("- s & (t | u)") == exactly(Rule::kCNFDisj, {"- s ; - t | u"}));
  CHECK(step("+ n @ (s | t)") == "");
}

TEST_CASE_FIXTURE(LiteralRules, "CNFConj") {
  CHECK(step("- s | t ; + u") == exactly(Rule::kCNFConj, {"- s ; + u", "- t ; + u"}));
  CHECK(step("+ s & t") == exactly(Rule::kCNFConj, {"+ s", "+ t"}));
  CHECK(step("- s => t") == exactly(Rule::kCNFConj, {"+ s", "- t"}));
  CHECK(step("+ n @ (s & t)") == "");
}

TEST_CASE_FIXTURE(LiteralRules, "CNFAll") {
  CHECK(step("+ ! [U: $i, V: $i] : (r @ V @ U) ; + p @ X") ==
        exactly(Rule::kCNFAll, {"+ r @ Y @ Z ; + p @ X"}));
  CHECK(step("- ? [U: $i] : ! [V: $i] : (r @ U @ V)") ==
        exactly(Rule::kCNFAll, {"- ! [V: $i] : (r @ X @ V)"}));
  CHECK(step("+ n @ (! [U: $i] : (p @ U))") == "");
}

TEST_CASE_FIXTURE(LiteralRules, "CNFEx takes the variables of the literal, not those of the rest") {
  CHECK(step("- ! [U: $i] : (p @ U) ; + q @ Y") ==
        exactly(Rule::kCNFEx, {"- p @ new_a ; + q @ Y"}));
  CHECK(step("+ ? [U: $i] : (r @ X @ U) ; + q @ Y") ==
        exactly(Rule::kCNFEx, {"+ r @ X @ (new_f @ X) ; + q @ Y"}));
  CHECK(step("+ n @ (? [U: $i] : (p @ U))") == "");
}

TEST_CASE_FIXTURE(ClauseBench, "only variants share a Skolem symbol") {
  const auto skolem = [&](auto text) { return context.symbols.skolem_term(term(text))->head(); };
  CHECK(skolem("? [U: $i] : (r @ X @ U)") == skolem("? [V: $i] : (r @ Y @ V)"));
  CHECK(skolem("? [U: $i] : (r @ X @ U)") != skolem("! [U: $i] : (r @ X @ U)"));
  CHECK(skolem("? [U: $i] : (r @ X @ U)") != skolem("? [U: $i] : (r @ U @ X)"));
}

}  // namespace
}  // namespace margay

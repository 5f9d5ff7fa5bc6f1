// The extended rules of EP: these clauses in, exactly these out. Simp has identities_test.cpp.

#include <doctest/doctest.h>

#include "calculus/choice.h"
#include "calculus/defined_equalities.h"
#include "calculus/heuristic_instantiation.h"
#include "calculus/injectivity.h"
#include "calculus/rewriting.h"
#include "calculus/subsumption.h"
#include "calculus/tautologies.h"
#include "support/clause_bench.h"

namespace margay {
namespace {

TEST_CASE_FIXTURE(ClauseBench, "LEQ") {
  const auto leq = [&](auto text) { return got_from(leibniz_equality, clause(text)); };
  CHECK(leq("- P @ a ; + P @ b ; + s") == exactly(Rule::kLEQ, {"+ a = b ; + s"}));
  CHECK(leq("- P @ a ; + P @ b ; + k @ P") ==
        exactly(Rule::kLEQ, {"+ a = b ; + k @ (^ [U: $i] : (a = U))",
                             "- a != b ; + k @ (^ [U: $i] : (U != b))"}));
  CHECK(leq("- R @ c @ a ; + R @ c @ b") == exactly(Rule::kLEQ, {"+ a = b"}));
  CHECK(leq("+ P @ a ; + P @ b") == "");
  CHECK(leq("- P @ a ; + Q @ b") == "");
  CHECK(leq("- p @ a ; + p @ b") == "");
  // The printed rule lacks this condition.
  CHECK(leq("- P @ (e @ P) ; + P @ b") == "");
  CHECK(leq("- P @ a ; + P @ (e @ P)") == "");
}

TEST_CASE_FIXTURE(ClauseBench, "AEQ substitutes equality itself") {
  const auto aeq = [&](auto text) { return got_from(andrews_equality, clause(text)); };
  CHECK(aeq("- R @ a @ a ; + R @ b @ c") == exactly(Rule::kAEQ, {"+ b = c"}));
  CHECK(aeq("+ R @ a @ a ; + R @ b @ c") == "");
  CHECK(aeq("- R @ a @ b ; + R @ b @ c") == "");
  CHECK(aeq("- r @ a @ a") == "");
}

TEST_CASE_FIXTURE(ClauseBench, "FS") {
  const auto fs = [&](auto text) { return got_from(synthesise_functions, clause(text)); };
  CHECK(fs("- F @ a ≃ b ; - c ≃ F @ b") ==
        exactly(Rule::kFS, {"- @+ [U: $i] : (((a = a) => (U = b)) & ((a = b) => (U = c))) ≃ b ;"
                            "- @+ [U: $i] : (((b = a) => (U = b)) & ((b = b) => (U = c))) ≃ c"}));
  CHECK(fs("- F @ a ≃ b") == "");
  CHECK(fs("- F @ a ≃ b ; + F @ b ≃ c") == "");
  CHECK(fs("- F @ a ≃ b ; - F @ (F @ b) ≃ c") == "");
  CHECK(fs("- F @ a ≃ b ; - F @ b ≃ f @ (F @ c)") == "");
}

TEST_CASE_FIXTURE(ClauseBench, "HeuInst acts on universal literals only") {
  const auto instance = [&](auto text, uint32_t position, auto value) {
    return got(instantiate_quantifier(context, clause(text), 0, position, term(value)));
  };
  CHECK(instance("+ ! [U: $i, V: $i > $o] : (V @ U) ; + q @ X", 1, "p") ==
        exactly(Rule::kHeuInst, {"+ p @ Y ; + q @ X"}));
  CHECK(instance("- ? [U: $i] : (p @ U)", 0, "a") == exactly(Rule::kHeuInst, {"- p @ a"}));
  CHECK(got(instantiate_variable(context, clause("+ B ; + n @ B"), term("B"), term("$false"))) ==
        exactly(Rule::kHeuInst, {"+ $false ; + n @ $false"}));
  CHECK(instance("- ! [U: $i] : (p @ U)", 0, "a") == "");
  CHECK(instance("+ ? [U: $i] : (p @ U)", 0, "a") == "");
  CHECK(instance("+ ? [U: $i] : ! [V: $i] : (r @ U @ V)", 1, "a") == "");
  CHECK(instance("+ ! [U: $i] : (p @ U)", 0, "s") == "");
}

TEST_CASE_FIXTURE(ClauseBench, "HeuInst knows the elements of the small Boolean types") {
  CHECK(finite_domain(terms, term("s")->type).size() == 2);
  CHECK(finite_domain(terms, term("n")->type).size() == 4);
  CHECK(finite_domain(terms, term("(&)")->type).size() == 16);
  CHECK(finite_domain(terms, term("p")->type).empty());
  CHECK(finite_domain(terms, term("m")->type).empty());
}

TEST_CASE_FIXTURE(ClauseBench, "INJ") {
  const auto inj = [&](auto text) { return got(left_inverse(context, clause(text))); };
  CHECK(inj("- f @ Y ≃ f @ Z ; + Y ≃ Z") == exactly(Rule::kINJ, {"+ new_f @ (f @ Y) ≃ Y"}));
  CHECK(inj("+ Z ≃ Y ; - h @ Y @ X ≃ h @ Z @ X") ==
        exactly(Rule::kINJ, {"+ new_h @ X @ (h @ Y @ X) ≃ Y"}));
  CHECK(inj("- f @ Y ≃ g @ Z ; + Y ≃ Z") == "");
  CHECK(inj("- h @ Y @ Z ≃ h @ Z @ Y ; + Y ≃ Z") == "");
  CHECK(inj("+ f @ Y ≃ f @ Z ; - Y ≃ Z") == "");
  CHECK(inj("- f @ Y ≃ f @ Z ; + Y ≃ Z ; + s") == "");
  CHECK(inj("- f @ a ≃ f @ b ; + a ≃ b") == "");
}

struct ChoiceRules : ClauseBench {
  bool acd(std::string_view text) { return choice.detect_axiom(clause(text)); }
  ClauseList aci(std::string_view text, bool for_variables = false) {
    ClauseList conclusions;
    choice.instantiate(clause(text), for_variables, conclusions);
    return conclusions;
  }

  Choice choice{context};
};

TEST_CASE_FIXTURE(ChoiceRules, "ACD") {
  CHECK_FALSE(acd("- P @ a ; + P @ (e @ P)"));
  CHECK_FALSE(acd("- P @ X ; + P @ (e @ Q)"));
  CHECK_FALSE(acd("- P @ X ; + P @ (E @ P)"));
  CHECK_FALSE(acd("+ P @ X ; - P @ (e @ P)"));
  CHECK_FALSE(acd("- P @ X ; + P @ (e @ P) ; + s"));
  CHECK(acd("- P @ X ; + P @ (e @ P)"));
  CHECK(acd("+ P @ (d @ P) ; - P @ X"));
  CHECK(fired[Rule::kACD] == 2);
}

TEST_CASE_FIXTURE(ChoiceRules, "ACI, once for each term") {
  CHECK(got(aci("+ q @ (@+ [U: $i] : (r @ Y @ U))")) ==
        exactly(Rule::kACI, {"- r @ Y @ X ; + r @ Y @ (@+ [U: $i] : (r @ Y @ U))"}));
  CHECK(got(aci("- p @ (@+ [U: $i] : (r @ Z @ U))")) == "");
  CHECK(got(aci("+ k @ (^ [V: $i] : (q @ (@+ [U: $i] : (r @ U @ V))))")) == "");
  CHECK(got(aci("+ q @ (e @ p)")) == "");
  CHECK(got(aci("+ q @ (E @ p)")) == "");
  CHECK(got(aci("+ q @ (E @ p)", true)) ==
        exactly(Rule::kACI, {"- p @ X ; + p @ (@+ [U: $i] : (p @ U))"}));
}

TEST_CASE_FIXTURE(ChoiceRules, "ACI keeps registered operators apart, and cites their axioms") {
  const Clause* axiom = clause("- P @ X ; + P @ (e @ P)");
  REQUIRE(choice.detect_axiom(axiom));
  REQUIRE(acd("- P @ X ; + P @ (d @ P)"));
  const ClauseList conclusions = aci("- e @ p ≃ d @ p");
  REQUIRE(got(conclusions) ==
          exactly(Rule::kACI, {"- p @ X ; + p @ (e @ p)", "- p @ X ; + p @ (d @ p)"}));
  REQUIRE(conclusions[0]->step().premises.size() == 1);
  CHECK(conclusions[0]->step().premises[0].clause == axiom);
}

TEST_CASE_FIXTURE(ClauseBench, "RW") {
  const auto rw = [&](auto unit, auto text, bool in_use = true) {
    Rewriter rewriter(context);
    rewriter.add(clause(unit), &in_use);
    return got(rewriter.normalise(clause(text)));
  };
  CHECK(rw("+ X ≃ f @ X", "+ p @ (f @ (f @ a)) ; - f @ Y ≃ b") ==
        exactly(Rule::kRW, {"+ p @ a ; - Y ≃ b"}));
  CHECK(rw("+ f @ X ≃ X", "+ k @ (^ [U: $i] : (p @ (f @ U)))") == exactly(Rule::kRW, {"+ k @ p"}));
  CHECK(rw("+ p @ X", "- p @ a ; + n @ (p @ b)") == exactly(Rule::kRW, {"+ n @ $true"}));
  CHECK(rw("- p @ X", "+ p @ a ; + s") == exactly(Rule::kRW, {"+ s"}));
  CHECK(rw("+ h @ X @ Y ≃ h @ Y @ X", "+ p @ (h @ b @ a)") ==
        exactly(Rule::kRW, {"+ p @ (h @ a @ b)"}));
  CHECK(rw("+ h @ X @ Y ≃ h @ Y @ X", "+ p @ (h @ a @ b)") == "");
  CHECK(rw("+ f @ a ≃ b", "+ p @ (f @ X)") == "");
  CHECK(rw("- f @ a ≃ b", "+ p @ (f @ a)") == "");
  CHECK(rw("+ f @ X ≃ g @ Y", "+ r @ (f @ a) @ (g @ a)") == "");
  CHECK(rw("+ f @ a ≃ b", "+ p @ (f @ a)", false) == "");
  // X cannot stand for a term with U, which is bound within the redex.
  CHECK(rw("+ e @ (^ [U: $i] : (p @ X)) ≃ a", "+ q @ (e @ (^ [U: $i] : (p @ (f @ U))))") == "");
}

TEST_CASE_FIXTURE(ClauseBench, "DD") {
  const auto dd = [&](auto text) { return got(drop_duplicate_literals(context, clause(text))); };
  CHECK(dd("+ s ; - a ≃ b ; + s ; - b ≃ a") == exactly(Rule::kDD, {"+ s ; - a ≃ b"}));
  CHECK(dd("+ s ; - s") == "");
  CHECK(dd("+ p @ X ; + p @ Y") == "");
}

TEST_CASE_FIXTURE(ClauseBench, "PSR needs a single difference, and no ordering") {
  const auto psr = [&](auto unit, auto text) {
    return got(simplify_reflect(context, clause(unit), clause(text), 0).shortened);
  };
  CHECK(psr("+ f @ X ≃ g @ Y", "- h @ c @ (g @ a) ≃ h @ c @ (f @ b) ; + s") ==
        exactly(Rule::kPSR, {"+ s"}));
  CHECK(psr("+ f @ X ≃ g @ X", "- f @ a ≃ g @ a") == exactly(Rule::kPSR, {""}));
  CHECK(psr("+ f @ X ≃ g @ X", "- f @ a ≃ g @ b") == "");
  CHECK(psr("+ f @ X ≃ g @ X", "- h @ b @ (f @ a) ≃ h @ c @ (g @ a)") == "");
  CHECK(psr("+ f @ X ≃ g @ X", "+ f @ a ≃ g @ a") == "");
  CHECK(psr("- f @ X ≃ g @ X", "- f @ a ≃ g @ a") == "");
  CHECK(psr("+ f @ X ≃ g @ X ; + s", "- f @ a ≃ g @ a") == "");
}

TEST_CASE_FIXTURE(ClauseBench, "NSR needs an instance of the whole equation") {
  const auto nsr = [&](auto unit, auto text) {
    return got(subsume(context, clause(unit), clause(text)).shortened);
  };
  CHECK(nsr("- f @ X ≃ a", "+ a ≃ f @ b ; + s") == exactly(Rule::kNSR, {"+ s"}));
  CHECK(nsr("- f @ X ≃ a", "+ g @ (f @ b) ≃ g @ a ; + s") == "");
  CHECK(nsr("- f @ b ≃ a", "+ f @ X ≃ a ; + s") == "");
}

TEST_CASE_FIXTURE(ClauseBench, "TD1 and TD2") {
  const auto deleted = [&](auto text) { return is_tautology(context, clause(text)); };
  CHECK(deleted("+ s ; + f @ X ≃ f @ X"));
  CHECK(deleted("+ $true"));
  CHECK(deleted("- $false"));
  CHECK(deleted("+ p @ X ; + s ; - p @ X"));
  CHECK(deleted("+ a ≃ b ; - b ≃ a"));
  CHECK_FALSE(deleted("- a ≃ a"));
  CHECK_FALSE(deleted("+ X ≃ Y"));
  CHECK_FALSE(deleted("- $true ; + $false"));
  CHECK_FALSE(deleted("+ p @ X ; - p @ Y"));
  CHECK(fired[Rule::kTD1] == 3);
  CHECK(fired[Rule::kTD2] == 2);
}

TEST_CASE_FIXTURE(ClauseBench, "CS") {
  const auto subsumes = [&](auto general, auto text) {
    return subsume(context, clause(general), clause(text)).subsumed;
  };
  CHECK(subsumes("+ p @ X ; - q @ X", "- q @ b ; - q @ a ; + s ; + p @ a"));
  CHECK(subsumes("+ f @ X ≃ a ; + s", "+ s ; + a ≃ f @ b"));
  CHECK(subsumes("+ k @ (^ [U: $i] : (p @ (F @ U)))", "+ k @ (^ [U: $i] : (p @ (h @ U @ U)))"));
  CHECK(simplify_reflect(context, clause("+ f @ X ≃ X"), clause("+ g @ (f @ a) ≃ g @ a"), 0)
            .subsumed);
  CHECK_FALSE(subsumes("+ p @ X ; - q @ X", "+ p @ a ; - q @ b"));
  CHECK_FALSE(subsumes("+ p @ a", "+ p @ X"));
  CHECK_FALSE(subsumes("+ p @ X", "- p @ a"));
  // Or a clause would delete its own factor.
  CHECK_FALSE(subsumes("+ p @ X ; + p @ Y", "+ p @ a ; + s"));
  CHECK(fired[Rule::kCS] == 4);
}

TEST_CASE_FIXTURE(ClauseBench, "CS spares an instance that was guessed") {
  const Clause* premise = clause("+ p @ (F @ a)");
  CHECK(subsume(context, premise, clause("+ p @ (f @ a)")).subsumed);
  CHECK_FALSE(
      subsume(context, premise, instantiate_variable(context, premise, term("F"), term("f"))));
}

}  // namespace
}  // namespace margay

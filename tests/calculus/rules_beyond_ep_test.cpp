// The rules that EP lacks: these clauses in, exactly these out. Resolve is tested with the SAT
// solver, which makes it.

#include <doctest/doctest.h>

#include <array>

#include "calculus/definitions.h"
#include "calculus/extensionality.h"
#include "calculus/naming.h"
#include "calculus/splitting.h"
#include "calculus/subsumption.h"
#include "calculus/unification_rules.h"
#include "support/clause_bench.h"

namespace margay {
namespace {

TEST_CASE_FIXTURE(ClauseBench, "Input negates the conjecture, and nothing else") {
  const InputFormula axiom{.role = Role::kAxiom, .term = term("s")};
  const InputFormula negated{.role = Role::kNegatedConjecture, .term = term("s")};
  const InputFormula conjecture{.role = Role::kConjecture, .term = term("s")};
  CHECK(got(clauses.input(axiom)) == exactly(Rule::kInput, {"+ s"}));
  CHECK(got(clauses.input(negated)) == exactly(Rule::kInput, {"+ s"}));
  CHECK(got(clauses.input(conjecture)) == exactly(Rule::kInput, {"- s"}));
}

TEST_CASE_FIXTURE(ClauseBench, "Abstract") {
  const auto definition = [&](auto text) {
    const std::optional<Definition> found = as_definition(context, clause(text));
    return found ? got(found->clause) : "";
  };
  CHECK(definition("+ ! [U: $i, V: $i] : ((r @ V @ U) <=> (p @ U))") ==
        exactly(Rule::kAbstract, {"+ r ≃ ^ [V: $i] : p"}));
  CHECK(definition("+ ! [U: $i] : ((h @ U @ U) = (f @ U))") ==
        exactly(Rule::kAbstract, {"+ f ≃ ^ [U: $i] : (h @ U @ U)"}));
  CHECK(definition("+ ! [U: $i] : ((f @ U) = (g @ (f @ U)))") == "");
  CHECK(definition("+ ! [U: $i] : ((h @ U @ U) = U)") == "");
  CHECK(definition("+ ! [U: $i, V: $i] : ((f @ U) = V)") == "");
  CHECK(definition("+ ? [U: $i] : ((f @ U) = U)") == "");
  CHECK(definition("- a = b") == "");
  CHECK(definition("+ a = b ; + s") == "");
}

TEST_CASE_FIXTURE(ClauseBench, "Unfold") {
  const std::optional<Definition> definition =
      as_definition(context, clause("+ p = (^ [U: $i] : (r @ U @ U))"));
  REQUIRE(definition);
  const Clause* premise = clause("- (p @ a) & (k @ p) & (q @ a)");
  CHECK(got(unfold(context, premise, std::array{definition.value()})) ==
        exactly(Rule::kUnfold, {"- (r @ a @ a) & (k @ (^ [U: $i] : (r @ U @ U))) & (q @ a)"}));
  CHECK(unfold(context, premise, {}) == premise);
}

TEST_CASE_FIXTURE(ClauseBench, "Name and Define, for a formula") {
  const auto named = [&](auto text) { return got_from(name_formula, clause(text), 0); };
  CHECK(named("+ (p @ X) & s ; + q @ Y") ==
        exactly(Rule::kDefine, {"- new_p @ X ; + (p @ X) & s"}) +
            exactly(Rule::kName, {"+ new_p @ X ; + q @ Y"}));
  // A name is defined once for each polarity.
  CHECK(named("+ (p @ Y) & s ; + t") == exactly(Rule::kName, {"+ new_p @ Y ; + t"}));
  CHECK(named("- (p @ Y) & s ; + t") == exactly(Rule::kDefine, {"+ new_p @ X ; - (p @ X) & s"}) +
                                            exactly(Rule::kName, {"- new_p @ Y ; + t"}));
}

TEST_CASE_FIXTURE(ClauseBench, "Name and Define, for a λ") {
  const auto lifted = [&](auto text) { return got_from(lift_lambdas, clause(text)); };
  CHECK(lifted("+ k @ (^ [U: $i] : (r @ U @ U))") ==
        exactly(Rule::kDefine, {"+ new_p @ X ≃ r @ X @ X"}) +
            exactly(Rule::kName, {"+ k @ new_p"}));
  CHECK(lifted("+ k @ (r @ a)") == "");
  CHECK(lifted("+ ! [U: $i] : (r @ U @ U)") == "");
}

TEST_CASE_FIXTURE(ClauseBench, "Unify") {
  const auto unified = [&](auto text) {
    const Parent parent(terms, clause(text));
    return got_from(unify_constraint, Focus{&parent, 0});
  };
  CHECK(unified("- h @ X @ a ≃ h @ b @ Y ; + r @ X @ Y") == exactly(Rule::kUnify, {"+ r @ b @ a"}));
  CHECK(unified("- F @ a ≃ f @ a ; + p @ (F @ b)") ==
        exactly(Rule::kUnify, {"+ p @ (f @ b)", "+ p @ (f @ a)"}));
  CHECK(unified("- f @ (m @ s) ≃ f @ (m @ t)") == exactly(Rule::kUnify, {"- s ≃ t"}));
  CHECK(unified("- X ≃ f @ X") == "");
  CHECK(unified("+ f @ X ≃ f @ a") == "");
}

TEST_CASE_FIXTURE(ClauseBench, "Cases") {
  const auto cases = [&](auto text) {
    const Clause* premise = clause(text);
    Term formula = find_boolean_argument((*premise)[0]);
    return formula == nullptr ? "" : got_from(boolean_cases, premise, formula);
  };
  CHECK(cases("+ p @ (m @ (q @ X)) ; + s") ==
        exactly(Rule::kCases,
                {"+ p @ (m @ $true) ; + s ; - q @ X", "+ p @ (m @ $false) ; + s ; + q @ X"}));
  CHECK(cases("+ n @ $true") == "");
  CHECK(cases("+ n @ B") == "");
  CHECK(cases("+ s & t") == "");
  CHECK(cases("+ k @ (^ [U: $i] : (n @ (p @ U)))") == "");
}

TEST_CASE_FIXTURE(ClauseBench, "SR") {
  const auto sr = [&](auto general, auto text, bool may_shorten = true) {
    return got(subsume(context, clause(general), clause(text), may_shorten).shortened);
  };
  CHECK(sr("+ p @ X ; + q @ X", "- p @ a ; + q @ a ; + s") ==
        exactly(Rule::kSR, {"+ q @ a ; + s"}));
  CHECK(sr("+ p @ X ; + q @ X", "- p @ a ; + q @ a ; + s", false) == "");
  CHECK(sr("+ p @ X ; + q @ X", "- p @ a ; + q @ b") == "");
  CHECK(sr("+ p @ X ; + q @ X", "- p @ a ; - q @ a") == "");
  CHECK(sr("+ p @ a ; + s", "- p @ X ; + s") == "");
}

TEST_CASE_FIXTURE(ClauseBench, "Split and Component") {
  Splitter splitter(context);
  CHECK_FALSE(splitter.split(clause("+ p @ X")));
  CHECK_FALSE(splitter.split(clause("+ p @ X ; + q @ Y ; - r @ X @ Y")));

  const Splitter::Split split = splitter.split(clause("+ p @ X ; - s ; - q @ X ; + q @ Y")).value();
  CHECK(got(split.cases) == exactly(Rule::kSplit, {""}));
  CHECK(split.cases->assumptions().size() == 3);
  ClauseList components;
  for (const Assumption part : split.parts) {
    components.push_back(splitter.component(part));
    CHECK(std::ranges::equal(components.back()->assumptions(), std::array{part}));
    CHECK(std::ranges::count(split.cases->assumptions(), part ^ 1) == 1);
  }
  CHECK(got(components) == exactly(Rule::kComponent, {"+ p @ X ; - q @ X", "- s", "+ q @ Y"}));

  // A variant is the same case, and the negation of a ground literal is the opposite one.
  const Splitter::Split other = splitter.split(clause("+ s ; + q @ Z")).value();
  CHECK(std::ranges::count(split.parts, other.parts[0] ^ 1) == 1);
  CHECK(std::ranges::count(split.parts, other.parts[1]) == 1);
}

}  // namespace
}  // namespace margay

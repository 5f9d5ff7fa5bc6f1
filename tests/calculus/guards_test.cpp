// What soft types settle at once, and Bind on a premise that defines a variable.
#include "calculus/guards.h"

#include <doctest/doctest.h>

#include "calculus/argument_pruning.h"
#include "calculus/one_point.h"
#include "support/clause_bench.h"

namespace margay {
namespace {

TEST_CASE_FIXTURE(ClauseBench, "a guard is cut off only if it follows") {
  Guards guards(context, [](const Clause&) { return true; });
  for (const char* text :
       {"+ p @ a", "- p @ X ; + q @ X", "- q @ X ; - p @ Y ; + p @ (h @ X @ Y)"}) {
    guards.add(clause(text));
  }
  const auto discharged = [&](auto text) { return got(guards.discharge(clause(text))); };
  CHECK(discharged("- q @ (h @ (h @ a @ a) @ a) ; + s") == exactly(Rule::kPSR, {"+ s"}));
  CHECK(discharged("+ q @ a ; + s") == "");
  CHECK(discharged("- q @ X ; + s") == "");
  CHECK(discharged("- p @ (h @ b @ a) ; + s") == "");
  guards.add(clause("+ q @ b"));
  CHECK(discharged("- p @ (h @ b @ a) ; + s") == exactly(Rule::kPSR, {"+ s"}));
}

TEST_CASE_FIXTURE(ClauseBench, "a guarded equation rewrites downwards, where its guards hold") {
  const Clause* fact = clause("+ p @ a");
  bool in_force = true;
  Guards guards(context, [&](const Clause& other) {
    return in_force || std::ranges::count(ancestors(&other), fact) == 0;
  });
  guards.add(fact);
  guards.add(clause("- p @ X ; + f @ (f @ X) ≃ g @ X"));
  const auto equation = [&](auto text) { return got(guards.equation_for(term(text))); };
  CHECK(equation("f @ (f @ a)") == exactly(Rule::kPSR, {"+ f @ (f @ a) ≃ g @ a"}));
  CHECK(equation("g @ a") == "");
  CHECK(equation("f @ (f @ b)") == "");
  in_force = false;
  CHECK(equation("f @ (f @ a)") == "");
}

TEST_CASE_FIXTURE(ClauseBench, "Bind on a defining premise") {
  const auto bound = [&](auto text) { return got(bind_defined_variable(context, clause(text))); };
  CHECK(bound("- ! [U: $i] : ((F @ U) = (h @ U @ U)) ; + p @ (F @ a)") ==
        exactly(Rule::kBind, {"- ! [U: $i] : ((h @ U @ U) = (h @ U @ U)) ; + p @ (h @ a @ a)"}));
  CHECK(bound("- B ; + n @ B") == exactly(Rule::kBind, {"- $true ; + n @ $true"}));
  CHECK(bound("+ ! [U: $i] : ((F @ U) = (g @ U)) ; + p @ (F @ a)") == "");
  CHECK(bound("- ! [U: $i] : ((F @ U) = (g @ (F @ U))) ; + s") == "");
  CHECK(bound("- ! [U: $i,V: $i] : ((F @ U) = (h @ U @ V)) ; + s") == "");
}

TEST_CASE_FIXTURE(ClauseBench, "Bind on an argument that a variable always has") {
  const auto pruned = [&](auto text) { return got(prune_arguments(context, clause(text))); };
  CHECK(pruned("- p @ (F @ X) ; + q @ (F @ X)") == exactly(Rule::kBind, {"- p @ Y ; + q @ Y"}));
  CHECK(pruned("- p @ (H @ a @ X) ; + q @ (H @ b @ X)") ==
        exactly(Rule::kBind, {"- p @ (F @ a) ; + q @ (F @ b)"}));
  CHECK(pruned("- p @ (F @ X) ; + q @ (F @ Y)") == "");
  CHECK(pruned("- P @ a ; + k @ P") == "");
  CHECK(pruned("+ ! [U: $i] : (p @ (F @ U))") == "");
  CHECK(pruned("+ p @ (F @ (F @ a))") == "");
}

}  // namespace
}  // namespace margay

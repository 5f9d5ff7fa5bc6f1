#include "prover/generate/triggers.h"

#include <doctest/doctest.h>

#include <deque>

#include "calculus/subsumption.h"
#include "support/clause_bench.h"

namespace margay {
namespace {

struct TriggerBench : ClauseBench {
  ClauseList add(std::string_view text) { return add(clause(text)); }
  ClauseList add(const Clause* given) {
    ClauseList instances;
    Given turn{active.emplace_back(terms, given)};
    triggers.generate(turn, instances);
    part = turn.part;
    return instances;
  }

  Strategy strategy;
  Triggers triggers{context, strategy};
  std::deque<Parent> active;
  Given::Part part = Given::Part::kFull;  // Of the latest clause.
};

TEST_CASE_FIXTURE(ClauseBench, "a trigger binds most variables, and does not feed on itself") {
  const auto chosen = [&](auto text, Patterns patterns) {
    return triggers_of(context, *clause(text), {.patterns = patterns});
  };
  CHECK(chosen("- p @ X ; + p @ (f @ X)", Patterns::kSmallest) == TermList{term("f @ X")});
  CHECK(chosen("- p @ X ; + p @ (f @ X)", Patterns::kLargest) == TermList{term("p @ (f @ X)")});
  CHECK(chosen("- p @ X ; + r @ X @ Y", Patterns::kSmallest) == TermList{term("r @ X @ Y")});
  CHECK(chosen("- p @ X ; + r @ X @ Y", Patterns::kAll).size() == 2);
  CHECK(chosen("+ X ≃ Y ; + s", Patterns::kAll).empty());
}

TEST_CASE_FIXTURE(TriggerBench, "a clause and a ground term meet once, in either order") {
  CHECK(add("+ q @ (f @ a)").empty());
  CHECK(got(add("- p @ X ; + p @ (f @ X)")) ==
        exactly(Rule::kHeuInst, {"- p @ a ; + p @ (f @ a)"}));
  CHECK(got(add("+ r @ (f @ a) @ (f @ b)")) ==
        exactly(Rule::kHeuInst, {"- p @ b ; + p @ (f @ b)"}));
  active[1].in_use = false;
  CHECK(add("+ q @ (f @ c)").empty());
}

TEST_CASE_FIXTURE(TriggerBench,
                  "an instance is not subsumed, and binds its other variables later") {
  const Clause* rule = clause("- r @ X @ Y ; - q @ (h @ Y @ Z)");
  add(rule);
  const ClauseList partial = add("+ r @ a @ b");
  REQUIRE(got(partial) == exactly(Rule::kHeuInst, {"- r @ a @ b ; - q @ (h @ b @ Z)"}));
  CHECK_FALSE(subsume(context, rule, partial[0]));
  CHECK(subsume(context, rule, clause("- r @ a @ b ; - q @ (h @ b @ Z)")));
  active[0].in_use = false;
  add(partial[0]);
  CHECK(got(add("+ p @ (h @ b @ c)")) ==
        exactly(Rule::kHeuInst, {"- r @ a @ b ; - q @ (h @ b @ c)"}));
}

TEST_CASE_FIXTURE(TriggerBench, "triggers=instead keeps Para from the clauses with a trigger") {
  add("- p @ X ; + p @ (f @ X)");
  CHECK(part == Given::Part::kFull);
  strategy.triggers = Triggering::kInstead;
  add("- q @ X ; + q @ (f @ X)");
  CHECK(part == Given::Part::kNone);
  add("+ q @ X");
  CHECK(part == Given::Part::kFull);
}

TEST_CASE_FIXTURE(TriggerBench, "the side of a ground equation meets a part of a trigger") {
  add("- r @ (g @ X) @ Y ; + s");
  CHECK(add("+ p @ (g @ a)").empty());
  CHECK(got(add("+ g @ b ≃ c")) == exactly(Rule::kHeuInst, {"- r @ (g @ b) @ Y ; + s"}));
}

TEST_CASE_FIXTURE(TriggerBench, "a set without a trigger takes the sets at hand, if so wanted") {
  add("+ r @ a @ b");
  CHECK(add("- P @ a ; + P @ c").empty());
  strategy.known_sets = true;
  add("- P @ a ; + P @ c");
  CHECK(got(add("+ r @ b @ b")) == exactly(Rule::kHeuInst, {"- r @ b @ a ; + r @ b @ c"}));
}

}  // namespace
}  // namespace margay

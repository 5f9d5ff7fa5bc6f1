// What the preprocessing options leave for the search.

#include "prover/strategy/strategy.h"

#include <doctest/doctest.h>

#include <set>
#include <string>

#include "prover/preprocess/preprocess.h"
#include "support/proof_search.h"
#include "support/vocabulary.h"

namespace margay {
namespace {

// The names of the premises that what preprocessing leaves was derived from, in alphabetical order.
std::string premises_left(const std::string& formulas, const std::string& strategy) {
  ParsedProblem parsed(std::string(kVocabulary) + formulas);
  RuleCounts fired;
  Clauses clauses(parsed.terms(), fired);
  Context context(clauses);
  std::set<std::string> names;
  for (const Clause* left : preprocess(context, parsed.input(), parse_strategy(strategy))) {
    for (const Clause* ancestor : ancestors(left)) {
      const InputFormula* input = ancestor->step().input();
      if (input != nullptr && input->role != Role::kConjecture) names.insert(input->source->name);
    }
  }
  std::string text;
  for (const std::string& name : names) text += (text.empty() ? "" : " ") + name;
  return text;
}

TEST_CASE("SInE follows rare symbols from the goal") {
  const std::string axioms =
      "thf(first,axiom,s => t). thf(second,axiom,t => u). thf(third,axiom,u => (p @ a))."
      "thf(fourth,axiom,p @ (f @ a)). thf(unrelated,axiom,q @ b).";
  const std::string problem = axioms + "thf(goal,conjecture,s).";
  CHECK(premises_left(problem, "sine=0") == "first fourth second third unrelated");
  CHECK(premises_left(problem, "sine=10") == "first second third");
  CHECK(premises_left(problem, "sine=20") == "first fourth second third");
  CHECK(premises_left(problem, "sine=20,sine_depth=1") == "first");
  CHECK(premises_left(problem, "sine=20,sine_limit=2") == "first second");
  CHECK(premises_left(axioms, "sine=10") == "first fourth second third unrelated");
}

TEST_CASE("a definition counts only where its constant is used, and SInE sees through it") {
  const std::string problem =
      "thf(used,definition,p = (^ [X: $i] : (r @ X @ X))). thf(unused,definition,f = (h @ b))."
      "thf(about_r,axiom,! [X: $i] : (r @ X @ X)). thf(goal,conjecture,p @ a).";
  for (const char* strategy : {"unfold=propositions", "unfold=definitions",
                               "unfold=definitions,sine=10", "unfold_size=1"}) {
    CHECK(premises_left(problem, strategy) == "about_r used");
  }
}

TEST_CASE("definitions that are circular or repeated stay axioms") {
  const auto is_proved = [](const std::string& formulas) {
    ProofSearch search(std::string(kVocabulary) + formulas, {}, 50);
    if (search.proved()) CHECK(search.refusal_by_checker() == "");
    return search.proved();
  };
  const std::string cycle =
      "thf(1,definition,a = (f @ b)). thf(2,definition,b = (g @ c)). thf(3,definition,c = (f @ "
      "a)).";
  CHECK(is_proved(cycle + "thf(goal,conjecture,a = (f @ (g @ (f @ a))))."));
  CHECK_FALSE(is_proved(cycle + "thf(goal,conjecture,a = b)."));
  CHECK(is_proved(
      "thf(1,definition,s = (~ t)). thf(2,definition,t = (s | s)). thf(goal,conjecture,u)."));
  CHECK(is_proved("thf(1,definition,s = (~ s)). thf(goal,conjecture,u)."));
  CHECK(
      is_proved("thf(1,definition,a = (f @ b)). thf(2,definition,a = (g @ b))."
                "thf(goal,conjecture,(f @ b) = (g @ b))."));
}

}  // namespace
}  // namespace margay

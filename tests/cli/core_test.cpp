#include <doctest/doctest.h>

#include <string>

#include "support/sandbox.h"

namespace margay {
namespace {

CommandResult run_for_core(const std::string& problem, const std::string& options) {
  return Sandbox().run("cat > a.p <<'END'\n" + problem + "\nEND\nmargay a.p " + options);
}

TEST_CASE("--core names the premises used, in the problem's order and spelling") {
  const CommandResult result = run_for_core(
      "fof('the rule',axiom,![X]:(p(X) => q(X))). fof(idle,axiom,r). cnf(7,hypothesis,p(a))."
      "fof(goal,conjecture,q(a) & \"x\" != \"y\").",
      "--core");
  CHECK(result.says("\n% Core: ['the rule', 7]\n"));
  CHECK(run_for_core("fof(a,axiom,p). fof(g,conjecture,q => q).", "--core").says("% Core: []\n"));
  CHECK_FALSE(run_for_core("fof(a,axiom,p). fof(g,conjecture,p).", "").says("Core"));
  CHECK_FALSE(run_for_core("fof(a,axiom,p). fof(g,conjecture,q).", "--core -t 1").says("Core"));
}

TEST_CASE("a number and the word that spells it are different names") {
  const CommandResult result = run_for_core(
      "fof(1,axiom,p). fof('1',axiom,q). fof(-2,axiom,r). fof(c,conjecture,q & r).", "--core -p");
  CHECK(result.says("\n% Core: ['1', -2]\n"));
  CHECK(result.says("fof('1', axiom, q, file('a.p', '1'))."));
  CHECK(result.says("fof(-2, axiom, r, file('a.p', -2))."));
  CHECK_FALSE(result.says("embedding"));
}

TEST_CASE("--core says which of its members come from an embedding") {
  const CommandResult result = run_for_core(
      "tff(s,logic,$modal == [$modalities == $modal_system_M]). tff(mine,hypothesis,[.] p). "
      "tff(g,conjecture,p).",
      "--core");
  CHECK(
      result.says("\n% Core: [actually_definition, box_definition, reflexive, mine]\n% From the "
                  "embedding: [actually_definition, box_definition, reflexive]\n"));
}

TEST_CASE("--minimize drops a premise that the first proof uses, and gives the smaller proof") {
  // The search takes `shortcut` at once, but `rule` is needed anyway and can replace it.
  const std::string problem =
      "fof(start,axiom,p(a)). fof(shortcut,axiom,p(f(f(a)))). fof(rule,axiom,![X]:(p(X) => "
      "p(f(X))))."
      "fof(goal,conjecture,p(f(f(a))) & p(f(a))).";
  const std::string options = "--strategy default -t 20 ";
  CHECK(run_for_core(problem, options + "--core").says("% Core: [start, shortcut, rule]\n"));
  const CommandResult result = run_for_core(
      problem, options + "--minimize -p --lp out && margay --check out --problem a.p && cat out/*");
  CHECK(result.exit_code == 0);
  CHECK(result.says("% Core: [start, rule]\n"));
  CHECK_FALSE(result.says("shortcut"));
}

TEST_CASE("--minimize keeps its proof when the time runs out") {
  const CommandResult result = run_for_core(
      "fof(endless,axiom,![X,Y]:((p(X) & p(Y)) => p(f(X,Y)))). fof(a,axiom,p(a)). "
      "fof(b,axiom,p(b))."
      "fof(c,axiom,p(c)). fof(goal,conjecture,p(f(a,f(b,c)))).",
      "--minimize -t 3");
  CHECK(result.status() == "Theorem");
  CHECK(result.says("% Core: [endless, a, b, c]\n"));
}

}  // namespace
}  // namespace margay

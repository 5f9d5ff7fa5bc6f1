// Nothing that has a meaning is skipped in silence.
#include <doctest/doctest.h>

#include <set>
#include <string>

#include "support/sandbox.h"
#include "tptp/refusal.h"

namespace margay {
namespace {

using Meanings = std::set<std::string>;

Meanings unstated_in(const std::string& text) { return parse_problem(text)->unstated_meanings; }

// Of main.p, which selects `names` from `library` and then says `rest`.
CommandResult run_selection(const std::string& library, const std::string& names,
                            const std::string& rest) {
  return Sandbox().run("cat > a.ax <<'END'\n" + library +
                       "\nEND\ncat > main.p <<'END'\ninclude('a.ax',[" + names + "]). " + rest +
                       "\nEND\nmargay main.p -t 20");
}

TEST_CASE("every subrole is understood, bars models, or is refused") {
  CHECK(unstated_in("fof(1,axiom-local,p). fof(2,conjecture-$global,p).").empty());
  CHECK(unstated_in("tff(1,interpretation-domains($i,d),p). fof(2,interpretation-mappings,p).")
            .empty());
  CHECK(
      unstated_in("tff(1,type-datatype,t:$tType). tff(2,type-datatype_constructor,c:t).").empty());
  CHECK(unstated_in("tff(1,type-codatatype,t:$tType). tff(2,axiom,![X:t]:X = X).") ==
        Meanings{"the role 'type-codatatype'"});
  CHECK(unstated_in("tff(1,type-local,c:$i). tff(2,axiom,p(c)).") ==
        Meanings{"the role 'type-local'"});
  CHECK(unstated_in("fof(1,axiom-soft(3),p).") == Meanings{"the role 'axiom-soft'"});
  CHECK(unstated_in("fof(1,interpretation-herbrand,p).").size() == 1);
  const std::string logic = "$modal == [$modalities == $modal_system_K]).";
  CHECK(unstated_in("tff(s,logic," + logic + "tff(1,type-datatype,t:$tType).") ==
        Meanings{"datatypes beside dependent types or a non-classical logic"});
  check_refusal(outcome_of_text("tff(s,logic-strict," + logic), "InputError",
                "no subrole 'strict'");
}

TEST_CASE("every unknown word with a dollar sign bars models, with one warning") {
  for (const char* text :
       {"tff(1,type,$$t:$tType). tff(2,type,c:$$t). tff(3,axiom,c = c).",
        "tff(1,type,$world:$tType). tff(2,axiom,![W:$world]:W = W).",
        "tff(1,type,$c:$i). tff(2,axiom,p($c)).", "fof(1,axiom,$$p($$c)).",
        "fof(1,axiom,p(1,2.5)).", "cnf(1,axiom,$less(a,b)).",
        "tff(s,logic,$modal == [$modalities == $modal_system_K]). tff(1,axiom,[#$$a] p)."}) {
    CAPTURE(text);
    const auto problem = parse_problem(text);
    CHECK(problem->unstated_meanings == Meanings{"system symbols, or arithmetic without types"});
    CHECK(problem->warnings.size() == 1);
  }
  CHECK(parse_problem("tff(1,axiom,$less(1,2)).")->warnings.empty());
}

TEST_CASE("a declaration bars models only if a formula rests on it") {
  CHECK(
      unstated_in("tff(1,type,$$c:$i). tff(2,type-codatatype,t:$tType). tff(3,axiom,p).").empty());
  const std::string sort = "tff(1,type,t:$tType). tff(2,type-generator,c:t).";
  CHECK(unstated_in(sort + "tff(3,axiom,p).").empty());
  CHECK(unstated_in(sort + "tff(3,axiom,![X:t]:X = X).") == Meanings{"the role 'type-generator'"});
}

TEST_CASE("integers without types get a warning, and do not bar models") {
  const auto problem = parse_problem("fof(1,axiom,p(1,2)).");
  CHECK(problem->unstated_meanings.empty());
  CHECK(problem->warnings.size() == 1);
}

TEST_CASE("a model is refused for a problem whose meaning is not all stated") {
  Sandbox box;
  const std::string rest = ",t:$tType). tff(c,conjecture,?[X:t,Y:t]:X!=Y).' > ";
  box.run("echo 'tff(t,type" + rest + "plain.p; echo 'tff(t,type-codatatype" + rest + "data.p");
  CHECK(box.run("margay plain.p --model out").status() == "CounterSatisfiable");
  CHECK(box.run("margay --check-model out --problem plain.p").status() == "Success");
  CHECK(box.run("margay --check-model out --problem data.p").status() == "FailedVerified");
}

TEST_CASE("no number has the denominator zero") {
  for (const char* text : {"tff(1,axiom,1/0 = 1/2).", "fof(1,axiom,p(-3/000))."}) {
    check_refusal(outcome_of_text(text), "SyntaxError", "denominator");
  }
  CHECK(outcome_of_text("tff(1,axiom,0/10 = 0/01).") == "accepted");
}

TEST_CASE("what a selection omits is refused where it could change the status") {
  const auto expect_refused = [](const CommandResult& result, const std::string& effect) {
    CHECK(result.status() == "InputError");
    CHECK_MESSAGE(result.says(effect), result.out);
  };
  const std::string objects =
      R"(tff(t,type,t:$tType). tff(a,type,"a":t). tff(b,type,"b":t). tff(x,axiom,p).)";
  const std::string two = "tff(g,conjecture,?[X:t,Y:t]:X!=Y).";
  expect_refused(run_selection(objects, "x", two), "omits 'a', which adds an object");
  CHECK(run_selection(objects, "a,b", two).status() == "Theorem");
  CHECK(run_selection(objects, "x", "tff(g,conjecture,p).").status() == "Theorem");

  const std::string constants =
      "tff(t,type,t:$tType). tff(a,type,a:t). tff(b,type,b:t). tff(one,axiom,![X:t,Y:t]:X=Y).";
  expect_refused(run_selection(constants, "t,one", "tff(g,conjecture,a=b)."),
                 "changes what the other formulas mean");
  // Without the declarations, the type t would be unknown.
  CHECK(run_selection(constants, "one", "tff(g,conjecture,a=b).").status() == "Theorem");

  expect_refused(
      run_selection(
          "tff(l,type,l:$tType>$tType). tff(c,type,c:l($o)). tff(x,axiom,![A:$tType,X:A,Y:A]:X=Y).",
          "x", "tff(g,conjecture,$false)."),
      "range over $o");

  const std::string modal =
      "tff(s,logic,$modal == [$modalities == $modal_system_M]). tff(x,axiom,p).";
  expect_refused(run_selection(modal, "x", "tff(g,conjecture,p)."), "omits 's'");
  CHECK(run_selection(modal, "x", "tff(g,conjecture,<.> p).").status() == "Theorem");
}

TEST_CASE("one text in two code pages is not read as two") {
  const auto differ = [](const std::string& first, const std::string& second) {
    return "fof(g,conjecture," + first + " != " + second + ").";
  };
  check_refusal(outcome_of_text(differ("\"café\"", "\"caf\xE9\"")), "InputError", "two code pages");
  CHECK(outcome_of_text(differ("\"caf\xE8\"", "\"caf\xE9\"")) == "accepted");
  CHECK(outcome_of_text(differ("\"thé\"", "\"caf\xE9\"")) == "accepted");
  CHECK(unstated_in(differ("'café'", "'caf\xE9'")).size() == 1);
  CHECK(unstated_in(differ("'café'", "'cafè'")).empty());
  CHECK(run_selection("fof(x,axiom,c = \"caf\x8E\").", "x", differ("c", "\"caf\xE9\""))
            .says("two code pages"));
}

}  // namespace

}  // namespace margay

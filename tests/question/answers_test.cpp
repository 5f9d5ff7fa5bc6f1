#include <doctest/doctest.h>

#include <string>

#include "support/sandbox.h"

namespace margay {
namespace {

CommandResult ask(const std::string& problem, const std::string& options = "") {
  return Sandbox().run("margay - -t 30 " + options + " <<'END'\n" + problem + "\nEND");
}

std::string answer_to(const std::string& problem, const std::string& options = "") {
  const CommandResult result = ask(problem, options);
  CAPTURE(result.out);
  CHECK(result.status() == "Theorem");
  const std::string start = "\n% SZS answers Tuple ";
  const size_t at = result.out.find(start);
  if (at == std::string::npos) return "none";
  CHECK(result.says("The answer has been proved and checked too."));
  const size_t from = at + start.size();
  return result.out.substr(from, result.out.find(" for stdin\n", from) - from);
}

TEST_CASE("a question gets its witnesses, and a conjecture only with --answers") {
  const std::string facts = "fof(a,axiom,owner(car,ann)).";
  CHECK(answer_to(facts + "fof(q,question,?[X]:owner(car,X)).") == "[[ann]|_]");
  CHECK(answer_to(facts + "fof(q,question,?[X]:?[Y]:owner(Y,X)).") == "[[ann, car]|_]");
  CHECK(answer_to(facts + "fof(q,conjecture,?[X]:owner(car,X)).") == "none");
  CHECK(answer_to(facts + "fof(q,conjecture,?[X]:owner(car,X)).", "--answers") == "[[ann]|_]");
}

TEST_CASE("a witness is composed along the proof") {
  CHECK(
      answer_to(
          "fof(a,axiom,![Y]:plus(z,Y,Y)). fof(b,axiom,![X,Y,Z]:(plus(X,Y,Z) => plus(s(X),Y,s(Z))))."
          "fof(q,question,?[X]:plus(s(s(z)),s('One'),X)).") == "[[s(s(s('One')))]|_]");
}

TEST_CASE("a number that the problem does not mention") {
  CHECK(answer_to("tff(t,type,price: $int > $o). tff(a,axiom,price($product(6,7)))."
                  "tff(q,question,?[X: $int]: price(X)).") == "[[42]|_]");
}

TEST_CASE("a disjunctive answer") {
  const std::string answer = answer_to("fof(a,axiom,p(a) | p(b)). fof(q,question,?[X]:p(X)).");
  CHECK((answer == "[([a]|[b])|_]" || answer == "[([b]|[a])|_]"));
}

TEST_CASE("a variable stands for anything, and a choice for what has no name") {
  CHECK(answer_to("fof(a,axiom,![X]:r(X,f(X))). fof(q,question,?[X,Y,Z]:r(X,Y)).") ==
        "[[X0, f(X0), X1]|_]");
  CHECK(answer_to("fof(a,axiom,?[X]:p(X)). fof(q,question,?[X]:p(X)).") ==
        "[[(@+ [Y0: $i] : (p @ Y0))]|_]");
}

TEST_CASE("a function or a set as the answer") {
  const std::string types = "thf(g,type,g: $i > $i > $i). thf(p,type,p: $i > $o).";
  CHECK(answer_to(types + "thf(q,question,?[F: $i > $i]: ![X: $i]: ((F @ X) = (g @ X @ X))).") ==
        "[[(^ [Y0: $i] : (g @ Y0 @ Y0))]|_]");
  CHECK(answer_to(types + "thf(s,type,s: ($i > $o) > $o). thf(a,axiom,s @ (^[X: $i]: ~ (p @ X)))."
                          "thf(q,question,?[P: $i > $o]: (s @ P)).") ==
        "[[(^ [Y0: $i] : (~ (p @ Y0)))]|_]");
}

TEST_CASE("a set or a function that has to be invented is an answer too") {
  const std::string image =
      "thf(f,type,f: $i > $i). thf(p,type,p: $i > $o)."
      "thf(injective,axiom,![X: $i,Y: $i]: (((f @ X) = (f @ Y)) => (X = Y)))."
      "thf(q,question,?[S: $i > $o]: (![X: $i]: ((p @ X) => (S @ (f @ X))) & ![X: $i]: (~ (p @ X) "
      "=> ~ (S @ (f @ X))))).";
  for (const std::string trials : {"0", "1"}) {
    CHECK(answer_to(image, "--strategy solve=explicit,prim=0,unify_depth=0,postpone=off,trials=" +
                               trials) ==
          "[[(^ [Y0: $i] : (~ (! [Y1: $i] : ((~ (p @ Y1)) | (~ (Y0 = (f @ Y1)))))))]|_]");
  }
  CHECK(answer_to("thf(r,type,r: $i > $i > $o). thf(p,type,p: $i > $o)."
                  "thf(total,axiom,![X: $i]: ((p @ X) | ?[Y: $i]: (r @ X @ Y)))."
                  "thf(q,question,?[F: $i > $i]: ![X: $i]: (((p @ X) & ((F @ X) = X)) | (~ (p @ X) "
                  "& (r @ X @ (F @ X))))).",
                  "--strategy solve=explicit")
            .starts_with("[[(^ [Y0: $i] : (@+ [Y1: $i] : "));
}

TEST_CASE("the certificate is still that of the question itself") {
  const CommandResult result = Sandbox().run(
      "margay $CASES/question.p --lp out && margay --check out --problem $CASES/question.p");
  CHECK(result.exit_code == 0);
  CHECK(result.says("% SZS answers Tuple [[ann]|_] for question\n"));
}

TEST_CASE("what asks for no witness is proved, with a remark") {
  for (const char* problem :
       {"fof(q,question,p => p).", "fof(q,question,?[X]: X = a). fof(r,question,?[X]: X = b)."}) {
    const CommandResult result = ask(problem);
    CHECK(result.status() == "Theorem");
    CHECK(result.says("% No answer: that needs one conjecture"));
  }
}

}  // namespace
}  // namespace margay

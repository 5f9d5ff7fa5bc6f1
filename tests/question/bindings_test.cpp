#include <doctest/doctest.h>

#include <string>

#include "question/asking.h"

namespace margay {
namespace {

TEST_CASE("only the outermost quantifier gets bindings, while the tuple has all variables") {
  const CommandResult result = ask(text_of_case("answer-outermost.p"));
  CHECK(bindings_in(result) == "[bind(X,a),bind(Z,c)]\n[bind(X,X),bind(Z,Z)]\n");
  CHECK(result.says("% SZS answers Tuple [[a, c, b]|_] for stdin\n"));
}

TEST_CASE("comments, types and hypotheses do not hide where the outermost quantifier ends") {
  const std::string facts =
      "tff(t,type,pair: ($tType * $tType) > $tType). tff(c,type,c: pair($i,$i))."
      "tff(p,type,p: (pair($i,$i) * $i) > $o). tff(a,axiom,p(c,d)).";
  for (const std::string question : {
           "? /* [X,Y] */ [X: pair($i,$i) % ,Z\n]: (?[Y]: p(X,Y))",
           "(?[X,Y]: r(X,Y)) => ?[X: pair($i,$i)]: ?[Y]: p(X,Y)",
           "'?[X,Y]' => ?[X: pair($i,$i)]: ?[Y]: (p(X,Y) & (s => ?[X,U,V]: s))",
       }) {
    CAPTURE(question);
    CHECK(bindings_in(ask(facts + "tff(q,question," + question + ").")) ==
          "[bind(X,c)]\n[bind(X,X)]\n");
  }
}

TEST_CASE("what is uncertain or has no name gets no binding") {
  CHECK(bindings_in(ask(text_of_case("answer-unnamed.p"))) == "none");
  CHECK(bindings_in(ask("fof(a,axiom,p(a) | p(b)). fof(q,question,?[X]: p(X)).")) == "none");
  CHECK(bindings_in(ask("tff(s,logic,$modal == [$domains == $constant,$designation == $flexible,"
                        "$modalities == $modal_system_K]). tff(h,hypothesis,<.> bald(king))."
                        "tff(q,question,?[X]: <.> bald(X)).",
                        "--answers")) == "none");
}

TEST_CASE("an inner variable may be uncertain or have no name") {
  for (const std::string fact : {"p(f(a),b) | p(f(a),c)", "?[Y]: p(f(a),Y)"}) {
    CHECK(bindings_in(ask("fof(a,axiom," + fact + "). fof(q,question,?[X]: ?[Y]: p(X,Y)).")) ==
          "[bind(X,f(a))]\n[bind(X,X)]\n");
  }
}

TEST_CASE("a variable that stands for anything does not look like the last line") {
  CHECK(bindings_in(ask("fof(a,axiom,![X]: p(X,'X0')). fof(q,question,?[X0,Y]: p(X0,Y)).")) ==
        "[bind(X0,X0_),bind(Y,'X0')]\n[bind(X0,X0),bind(Y,Y)]\n");
}

TEST_CASE("JSON has the bindings and the parameters") {
  CHECK(ask(text_of_case("answer-function.p"), "--json")
            .says(R"json("parameters":["X"],"bindings":{"Y":"inverse(X)"}})json"));
  CHECK(
      ask(text_of_case("answer-unnamed.p"), "--json").says(R"("parameters":[],"bindings":null})"));
}

TEST_CASE("a saved output with bindings is still a certificate") {
  const CommandResult result = Sandbox().run(
      "margay $CASES/question.p --proof lambdapi > log && grep -q AnswerBindings log && "
      "margay --check log --problem $CASES/question.p");
  CHECK(result.status() == "Success");
}

}  // namespace
}  // namespace margay

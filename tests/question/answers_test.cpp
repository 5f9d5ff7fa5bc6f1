#include <doctest/doctest.h>

#include <string>

#include "question/asking.h"

namespace margay {
namespace {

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

TEST_CASE("arithmetic is evaluated") {
  CHECK(answer_to(text_of_case("answer-evaluated.p")) == "[[5]|_]");
  CHECK(answer_to("tff(t,type,p: $int > $o). tff(a,axiom,p($ite($less(1,2) & 3 != 4,"
                  "$quotient_e(7,2),0))). tff(q,question,?[X: $int]: p(X)).") == "[[3]|_]");
  CHECK(answer_to("tff(q,question,?[X: $real]: $product(3.0,X) = 1.5).") == "[[0.5]|_]");
}

TEST_CASE("a value is worked out by the premises' equations") {
  CHECK(answer_to("tff(t,type,age: $i > $int). tff(a,axiom,age(ann) = 41)."
                  "tff(q,question,?[X: $int]: X = $sum(age(ann),1)).") == "[[42]|_]");
  for (const std::string fact : {"father(bob) = tom", "tom = father(bob)"}) {
    CHECK(answer_to("fof(a,axiom," + fact + "). fof(q,question,?[X]: X = father(bob)).") ==
          "[[tom]|_]");
  }
  for (const std::string factorial :
       {"f(0) = 1 & ![N: $int]: ($greater(N,0) => f(N) = $product(N,f($difference(N,1))))",
        "![N: $int]: f(N) = $ite($lesseq(N,0),1,$product(N,f($difference(N,1))))"}) {
    CHECK(answer_to("tff(t,type,f: $int > $int). tff(a,axiom," + factorial +
                    "). tff(q,question,?[X: $int]: X = f(3)).") == "[[6]|_]");
  }
  CHECK(answer_to("fof(a,axiom,![X,Y]: f(X,Y) = f(Y,X)). fof(q,question,?[X]: X = f(a,a)).") ==
        "[[f(a, a)]|_]");
}

TEST_CASE("a definite answer is preferred to a disjunctive one, and a name to a choice") {
  CHECK(answer_to(text_of_case("answer-definite.p")) == "[[tea]|_]");
  CHECK(answer_to("fof(q,question,?[X]: (p(a) => p(X))).") == "[[a]|_]");
  const std::string long_way =
      "fof(b,axiom,q(c) & ![X]: (q(X) => r(X)) & ![X]: (r(X) => p(X))). fof(q,question,?[X]: "
      "p(X)).";
  for (const std::string short_way : {"p(a) | p(c)", "![X]: (p(X) | p(f(X)))", "?[X]: p(X)"}) {
    CAPTURE(short_way);
    CHECK(answer_to("fof(a,axiom," + short_way + ")." + long_way) == "[[c]|_]");
  }
}

TEST_CASE("a universal question gets terms in its variables") {
  CHECK(answer_to(text_of_case("answer-function.p")) == "[[inverse(X)]|_]");
  CHECK(answer_to("fof(a,axiom,![X]: (man(X) => loves(X,mother(X))))."
                  "fof(q,question,![X0]: (man(X0) => ?[Y,Z]: loves(X0,Y))).") ==
        "[[mother(X0), X0_]|_]");
  CHECK(answer_to("thf(g,type,g: $i > $i > $i). thf(q,question,![Y0: $i]: ?[F: $i > $i]:"
                  "![X: $i]: ((F @ X) = (g @ X @ Y0))).") ==
        "[[(^ [Y0_: $i] : (g @ Y0_ @ Y0))]|_]");
  CHECK(answer_to("tff(t,type,wrap: !>[A: $tType]: (A > A))."
                  "tff(q,question,![B: $tType,X: B]: ?[Y: B]: Y = wrap(B,X)).") ==
        "[[wrap(B, X)]|_]");
}

TEST_CASE("a modal question is answered in its own words") {
  const auto answer_in = [](const std::string& semantics, const std::string& formulas) {
    return answer_to("tff(s,logic,$modal == [" + semantics +
                         ",$terms == $global,$modalities == $modal_system_K])." + formulas,
                     "--answers --max-answers 3");
  };
  CHECK(answer_to(text_of_case("answer-modal.p")) == "[[a]|_]");
  CHECK(answer_in("$domains == $constant,$designation == $flexible",
                  "tff(h,hypothesis,bald(king)). tff(q,question,?[X]: bald(X)).") == "[[king]|_]");
  const std::string varying = "$domains == $varying,$designation == $rigid";
  CHECK(answer_in(varying,
                  "tff(h,hypothesis,[.] f(a) & [.] f(b) & ?[X]: X = b)."
                  "tff(q,question,?[X]: [.] f(X)).") == "[[b]|_]");
  CHECK(answer_in(varying,
                  "tff(h,axiom,![X]: (man(X) => [.] r(X,X)))."
                  "tff(q,question-global,![X]: (man(X) => ?[Y]: [.] r(X,Y))).") == "[[X]|_]");
}

TEST_CASE("a tuple is written as one") {
  CHECK(answer_to("tff(t,type,p: [$int,$i] > $o). tff(a,axiom,p([$sum(1,2),c]))."
                  "tff(q,question,?[X: [$int,$i]]: p(X)).",
                  "--answers") == "[[[3, c]]|_]");
}

TEST_CASE("values are followed through case splits") {
  const std::string split = "--strategy split=all";
  CHECK(answer_to("fof(a,axiom,p(a) & ![X]: r(X,f(X))). fof(q,question,?[X,Y]: (p(X) & r(b,Y))).",
                  split) == "[[a, f(b)]|_]");
  CHECK(answer_to("fof(a,axiom,p(a) & r(b) & ![X,Y]: ((p(X) & r(Y)) => s(g(X,Y))) & t(c))."
                  "fof(q,question,?[X,Y]: (s(X) & t(Y))).",
                  split) == "[[g(a, b), c]|_]");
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

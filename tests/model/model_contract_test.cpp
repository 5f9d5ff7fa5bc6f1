// What --check-model refuses: each test edits the certificate of a true model.
#include <doctest/doctest.h>

#include <string>

#include "support/model_search.h"

namespace margay {
namespace {

constexpr const char* kContractProblem = R"(
  thf(s,type,s: $tType). thf(p,type,p: $i > $o). thf(c,type,c: s).
  thf(some,axiom,p @ (@+ [X: $i] : (p @ X))).
  thf(goal,conjecture,(p @ "x") & (p @ "y")).)";

class EditedModel {
 public:
  EditedModel() : search_(kContractProblem, 2), text_(search_.certificate()) {}

  // Replaces the command that starts with `start`.
  EditedModel& with(const std::string& start, const std::string& commands) {
    const size_t place = text_.find("\n" + start);
    REQUIRE(place != std::string::npos);
    text_.replace(place + 1, text_.find(';', place) - place, commands);
    return *this;
  }
  EditedModel& ending_in(const std::string& commands) {
    text_ += commands;
    return *this;
  }

  std::string refusal() { return model_refusal(text_, nullptr); }
  std::string refusal_for(const std::string& problem = kContractProblem) {
    return model_refusal(text_, &ParsedProblem(problem).statement());
  }

 private:
  ModelSearch search_;
  std::string text_;
};

doctest::Contains reason(const char* text) { return doctest::Contains(text); }

#define CHECK_REFUSAL(refusal, text) CHECK(doctest::String((refusal).c_str()) == reason(text))

TEST_CASE("the unedited model is accepted") { CHECK(EditedModel().refusal_for() == ""); }

TEST_CASE("a false premise and a true conjecture are refused") {
  CHECK_REFUSAL(EditedModel().with("symbol p", "symbol p : τ (ι ⤳ o) ≔ λ x : τ ι, ⊥;").refusal(),
                "the premise `some` is false");
  CHECK_REFUSAL(EditedModel().with("symbol p", "symbol p : τ (ι ⤳ o) ≔ λ x : τ ι, ⊤;").refusal(),
                "the conjecture is true");
}

TEST_CASE("every formula is followed by its assertion, so that Lambdapi checks it too") {
  CHECK_REFUSAL(EditedModel().with("assert ⊢ some", "").refusal(), "expected `assert ⊢ some ≡ ⊤;`");
  CHECK_REFUSAL(EditedModel().with("assert ⊢ conjecture", "").refusal(), "the model ends without");
}

TEST_CASE("with the problem, nothing may be left out or weakened") {
  EditedModel shorter;
  shorter.with("symbol some", "").with("assert ⊢ some", "");
  CHECK(shorter.refusal() == "");
  CHECK_REFUSAL(shorter.refusal_for(), "`some` of the given problem is missing");
  CHECK_REFUSAL(EditedModel().with("symbol some", "symbol some : Prop ≔ ⊤;").refusal_for(),
                "`some` differs");
  CHECK_REFUSAL(
      EditedModel().with("symbol conjecture", "symbol conjecture : Prop ≔ ⊥;").refusal_for(),
      "`conjecture` differs");
  CHECK(EditedModel().with("symbol c ", "").refusal_for() == "");
  CHECK_REFUSAL(EditedModel()
                    .with("symbol c ", "")
                    .refusal_for(kContractProblem + std::string("thf(uses_c,axiom,c = c).")),
                "`c` of the given problem");
  CHECK_REFUSAL(EditedModel().refusal_for("fof(a,axiom,$true)."), "`a` of the given problem");
}

TEST_CASE("a premise cannot pass as a symbol, which is not evaluated") {
  EditedModel model;
  model.with("symbol some", "symbol some : τ o ≔ p (@ε ι (λ X : τ ι, p X));");
  CHECK_REFUSAL(model.with("assert ⊢ some", "").refusal_for(), "`some` differs");
}

TEST_CASE("no model is for a problem with arithmetic or polymorphism") {
  const std::string problem = kContractProblem;
  CHECK(EditedModel().refusal_for(problem + "thf(n,type,n: $int).") == "");
  CHECK_REFUSAL(EditedModel().refusal_for(problem + "thf(n,axiom,![N: $int] : $true)."),
                "belongs to arithmetic");
  CHECK_REFUSAL(EditedModel().refusal_for(problem + "thf(all,axiom,![A: $tType] : $true)."),
                "`all` is polymorphic");
}

TEST_CASE("distinct objects must differ, whether or not the model says so") {
  EditedModel model;
  model.with("symbol s_x_", "symbol s_x_ : τ ι ≔ ι#1;")
      .with("symbol s_y_", "symbol s_y_ : τ ι ≔ ι#1;");
  model.with("symbol p", "symbol p : τ (ι ⤳ o) ≔ λ x : τ ι, x = ι#2;");
  CHECK_REFUSAL(model.refusal(), "two distinct objects");
  CHECK(model.with("assert ⊢ #distinct", "").refusal() == "");
  CHECK_REFUSAL(model.refusal_for(), "two distinct objects");
}

TEST_CASE("a domain lists all its elements, once") {
  CHECK_REFUSAL(
      EditedModel()
          .with("rule #elements ι", "rule #elements ι ↪ (#cons ι#1 #nil) with #number ι#1 ↪ #zero;")
          .refusal(),
      "expected `rule #elements ι");
  CHECK_REFUSAL(EditedModel().ending_in("constant symbol late : τ ι;").refusal(), "is no element");
  CHECK_REFUSAL(EditedModel().ending_in("constant symbol maybe : τ o;").refusal(), "is no element");
  CHECK_REFUSAL(EditedModel().with("constant symbol s#1", "").refusal(), "needs an element");
}

TEST_CASE("choice has one rule, which does not depend on choice") {
  CHECK_REFUSAL(EditedModel().with("rule #preferred", "").refusal(), "no rule for choice");
  CHECK_REFUSAL(EditedModel().with("symbol ε#1", "symbol ε#1 : τ ((ι ⤳ o) ⤳ ι) ≔ @ε ι;").refusal(),
                "before its first use");
  CHECK_REFUSAL(EditedModel().with("rule #preferred", "rule #preferred s ↪ ε#1;").refusal(),
                "expected `rule #preferred ι");
}

TEST_CASE("a model has no rules, assumptions or hidden types of its own") {
  CHECK_REFUSAL(EditedModel().ending_in("rule p _ ↪ ⊤;").refusal(), "no command with `rule`");
  CHECK_REFUSAL(EditedModel().ending_in("symbol open_one : τ ι;").refusal(), "or a definition");
  CHECK_REFUSAL(EditedModel().ending_in("symbol #elements : τ o ≔ ⊤;").refusal(),
                "declared already");
  CHECK_REFUSAL(EditedModel()
                    .ending_in("symbol same : Prop ≔ @= ((λ a : Set, a) (ι ⤳ o)) p (λ x : τ ι, ⊥);"
                               "assert ⊢ same ≡ ⊤;")
                    .refusal(),
                "has no elements");
}

TEST_CASE("the library may not be altered") {
  std::vector<PackageFile> files =
      model_package_files(ModelSearch(kContractProblem, 2).certificate());
  files[1].text += "rule #same _ _ ↪ ⊤;";
  const check::Verdict verdict =
      check::check_model_package({files[0].text, files[1].text, files[2].text});
  CHECK_REFUSAL(verdict.refusal.value_or(check::Refusal()).reason, "the library is altered");
}

}  // namespace
}  // namespace margay

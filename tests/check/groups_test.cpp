// What a certificate may assume of a large $distinct, and what a model owes to it.
#include <doctest/doctest.h>

#include <string>

#include "support/distinct_groups.h"
#include "support/model_search.h"
#include "support/whole_problem.h"

namespace margay {
namespace {

std::string refusal_to_assume(const std::string& formula, const std::string& name = "fact") {
  std::string module = "require open Certificate.base;\n";
  for (const char* constant : {"c1", "c2", "c25", "c50", "d1", "e"}) {
    module += "constant symbol " + std::string(constant) + " : τ ι;\n";
  }
  ParsedProblem parsed(with_three_groups("fof(some,axiom,p(e))."));
  return difference_from_statement(module + "constant symbol " + name + " : π (" + formula + ");\n",
                                   parsed.problem());
}

TEST_CASE("a certificate may assume just that two members of one group differ") {
  CHECK(refusal_to_assume("c1 ≠ c2") == "");
  CHECK(refusal_to_assume("c50 ≠ c25") == "");
  for (const char* forged :
       {"c1 ≠ d1", "c1 ≠ c50", "c1 ≠ c1", "c1 ≠ e", "e ≠ c1", "c1 = c2", "c1 ≠ c2 ∧ c1 ≠ d1"}) {
    CAPTURE(std::string(forged));
    CHECK(refusal_to_assume(forged).ends_with("`fact` is not in the given problem"));
  }
  CHECK(refusal_to_assume("⊤", "low").ends_with("`low` differs from the given problem"));
}

TEST_CASE("a model may not merge two members, whether or not it asserts their group") {
  const std::string problem = with_three_groups("");
  ModelSearch search(problem, 2);
  std::string model = search.certificate();
  model.erase(model.find("assert ⊢ #distinct"));
  ParsedProblem parsed(problem);
  CHECK(model_refusal(model, &parsed.statement()) == "");
  const auto with_last_as = [&](const std::string& other) {
    return model.substr(0, model.find("symbol d39 ")) + "symbol d39 : τ ι ≔ " + other + ";\n";
  };
  CHECK(model_refusal(with_last_as("c0"), &parsed.statement()) == "");
  CHECK(model_refusal(with_last_as("d0"), &parsed.statement()).ends_with("have the same value"));
}

TEST_CASE("the finder keeps each group apart, and lets different groups meet") {
  for (const char* formulas : {
           "fof(g,conjecture,c1 = c2).",
           "fof(g,conjecture,c1 != c50).",
           "fof(g,conjecture,c1 != d1 & c2 != d2).",
           R"(fof(1,axiom,d1 = "a" & p("b") & ~ p(d2)).)",
           "fof(1,axiom,![X]:(p(X) => X = c1)). fof(2,axiom,p(d1)).",
       }) {
    CAPTURE(std::string(formulas));
    ModelSearch search(with_three_groups(formulas), 2);
    REQUIRE(search.found());
    CHECK(search.refusal_by_checker() == "");
  }
  CHECK_FALSE(ModelSearch(with_three_groups("fof(1,axiom,d1 = c1 & d2 = c1)."), 2).found());
}

}  // namespace
}  // namespace margay

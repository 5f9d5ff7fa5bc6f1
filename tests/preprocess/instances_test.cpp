#include "prover/preprocess/instances.h"

#include <doctest/doctest.h>

#include <algorithm>
#include <string>

#include "certify/lambdapi_names.h"
#include "support/parsed_problem.h"

namespace margay {
namespace {

const std::string kPolymorphicSymbols =
    "thf(1,type,list:$tType>$tType). thf(2,type,t:$tType). thf(3,type,u:$tType)."
    "thf(4,type,p:!>[A:$tType]:(A>$o)). thf(5,type,q:!>[A:$tType]:(A>$o))."
    "thf(6,type,c:!>[A:$tType]:A). thf(7,type,ord:!>[A:$tType]:$o).";

// Each instance of a polymorphic formula, as its name and types, sorted.
std::string chosen_instances(const std::string& formulas, const InstanceLimits& limits = {}) {
  ParsedProblem parsed(kPolymorphicSymbols + formulas);
  const LambdapiNames names(parsed.problem());
  std::vector<std::string> lines;
  for (const InputFormula& formula : input_formulas(parsed.problem(), parsed.terms(), limits)) {
    if (formula.type_arguments.empty()) continue;
    lines.push_back(formula.source->name);
    for (Type type : formula.type_arguments) lines.back() += " " + names.type(type);
  }
  std::ranges::sort(lines);
  std::string all;
  for (const std::string& line : lines) all += line + "; ";
  return all;
}

TEST_CASE("instances follow the symbols of the goal, round by round") {
  const std::string formulas =
      "thf(pq,axiom,![A:$tType]:((p@A) = (^[X:A]:(q@(list@A)@(c@(list@A))))))."
      "thf(allq,axiom,![A:$tType,X:A]:(q@A@X)). thf(goal,conjecture,?[X:t]:(p@t@X)).";
  CHECK(chosen_instances(formulas) == "allq (list t); pq t; ");
}

TEST_CASE("an instance is the formula at its types") {
  ParsedProblem parsed(kPolymorphicSymbols +
                       "thf(all,axiom,![A:$tType,X:A]:(p@A@X))."
                       "thf(goal,conjecture,![X:t>u]:(p@(t>u)@X)).");
  REQUIRE(parsed.input().size() == 2);
  CHECK(parsed.input()[0].term == parsed.input()[1].term);
}

TEST_CASE("type parameters are bound together, and through variables where no symbol has them") {
  CHECK(chosen_instances("thf(two,axiom,![A:$tType,B:$tType]:((p@A) = (^[X:A]:(?[Y:B]:(q@B@Y)))))."
                         "thf(goal,conjecture,?[X:t,Y:u]:((p@t@X) & (q@u@Y))).") == "two t u; ");
  CHECK(chosen_instances("thf(one,axiom,![A:$tType,X:A,Y:A]:(X = Y))."
                         "thf(goal,conjecture,![X:u,Y:u]:(X = Y)).") == "one u; ");
  CHECK(chosen_instances("thf(absurd,axiom,![A:$tType]:$false).") == "absurd ι; ");
}

TEST_CASE("a class premise admits only the types in the class, and brings its derivation") {
  CHECK(chosen_instances(
            "thf(base,axiom,ord@t). thf(lift,axiom,![A:$tType]:((ord@A) => (ord@(list@A))))."
            "thf(law,axiom,![A:$tType]:((ord@A) => ![X:A]:(p@A@X)))."
            "thf(goal,conjecture,?[X:list@t,Y:u]:((p@(list@t)@X) & (p@u@Y))).") ==
        "law (list t); lift t; ");
}

TEST_CASE("endless instances stop at the limits, nearest to the goal first") {
  const std::string formulas =
      "thf(grow,axiom,![A:$tType]:((?[X:A]:(p@A@X)) <=> (?[X:A>A]:(p@(A>A)@X))))."
      "thf(goal,conjecture,?[X:t]:(p@t@X)).";
  CHECK(chosen_instances(formulas, {.rounds = 2}) == "grow (t ⤳ t); grow t; ");
  CHECK(chosen_instances(formulas, {.total = 1}) == "grow t; ");
  CHECK(std::ranges::count(chosen_instances(formulas, {.rounds = 100}), ';') == 5);
}

}  // namespace
}  // namespace margay

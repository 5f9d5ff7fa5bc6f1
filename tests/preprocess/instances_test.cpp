#include "prover/monomorphise/instances.h"

#include <doctest/doctest.h>

#include <algorithm>
#include <string>

#include "absl/strings/str_cat.h"
#include "certify/lambdapi/names.h"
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
  const LambdapiNames names(parsed.statement(), parsed.terms().signature());
  std::vector<std::string> lines;
  for (const InputFormula& formula : input_formulas(parsed.terms(), limits)) {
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
  CHECK(chosen_instances(formulas, {.total = 1, .chained = 0}) == "grow t; ");
  CHECK(std::ranges::count(chosen_instances(formulas, {.rounds = 100}), ';') == 5);
}

TEST_CASE("a chain of rare symbols is followed past the rounds and the total") {
  constexpr int kLinks = 50;
  std::string formulas =
      absl::StrCat("thf(goal,conjecture,?[X:list@t]:(r", kLinks, "@(list@t)@X)).");
  for (int i = 0; i <= kLinks; ++i) {
    absl::StrAppend(&formulas, "thf(r,type,r", i, ":!>[A:$tType]:(A>$o)).");
    if (i == kLinks) break;
    absl::StrAppend(&formulas, "thf(link", i, ",axiom,![A:$tType]:((r", i, "@A) = (r", i + 1,
                    "@A))).");
  }
  const std::string chosen = chosen_instances(formulas, {.total = 4});
  CHECK(std::ranges::count(chosen, ';') == kLinks);
  CHECK(chosen.starts_with("link0 (list t); "));
}

TEST_CASE("a first-order formula is instantiated at sorts alone") {
  const std::string all = "tff(all,axiom,![A:$tType,X:A]:p(A,X)).";
  const auto at = [&](const std::string& type) {
    return chosen_instances(all + "thf(goal,conjecture,![X:" + type + "]:(p@(" + type + ")@X)).");
  };
  CHECK(at("list@t") == "all (list t); ");
  for (const char* type : {"$o", "t>t", "list@$o", "list@(list@(t>$o))"}) {
    CAPTURE(std::string(type));
    CHECK(at(type) == "all ι; ");
  }
  CHECK(chosen_instances(all + "thf(goal,conjecture,![B:$tType,X:B]:(p@B@X)).") == "all ι; ");
  CHECK(chosen_instances(all + "tff(goal,conjecture,![B:$tType,X:B]:p(B,X)).") == "all any_B; ");
  CHECK(chosen_instances("tff(in,axiom,![A:$tType]:ord(A))."
                         "thf(law,axiom,![A:$tType]:((ord@A) => ![X:A]:(p@A@X)))."
                         "thf(goal,conjecture,p@$o@$true).")
            .find(" o;") == std::string::npos);
}

TEST_CASE("$o is a sort once a first-order formula passes it as a type") {
  CHECK(chosen_instances(
            "tff(all,axiom,![A:$tType,X:A]:p(A,X)). tff(goal,conjecture,p($o,$true)).") ==
        "all o; ");
  CHECK(chosen_instances(
            "tff(one,axiom,![A:$tType,X:A,Y:A]:X = Y). tff(goal,conjecture,![P:$o]:P).") ==
        "one ι; ");
}

}  // namespace
}  // namespace margay

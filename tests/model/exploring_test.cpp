// Bounds on sizes, further models against known counts, and what is said to be ruled out.
#include <doctest/doctest.h>

#include <string>
#include <variant>
#include <vector>

#include "prover/model/model_engine.h"
#include "support/model_search.h"

namespace margay {
namespace {

using SizeLists = std::vector<std::vector<uint32_t>>;

struct Exploration {
  SizeLists sizes;  // Of each model, which the checker accepts.
  uint32_t size_ruled_out = 0;
};

Exploration explore(const std::string& text, const SizeBounds& bounds, uint32_t domain_size = 64) {
  INFO(text);
  ParsedProblem parsed(text);
  const Task task{parsed.problem(), parsed.terms(), parsed.input(), bounds};
  Strategy strategy;
  strategy.domain_size = domain_size;
  Statistics statistics;
  const auto engine = make_model_engine(task, strategy, statistics);
  Exploration found;
  const auto note = [&](const Answer& answer) {
    if (!std::holds_alternative<Disproof>(answer)) return false;
    const Model& model = std::get<Disproof>(answer).model;
    CHECK(model_refusal(write_lambdapi_model(parsed.statement(), parsed.terms().signature(), model),
                        &parsed.statement()) == "");
    found.sizes.emplace_back();
    for (Type sort : model.domains.sorts()) found.sizes.back().push_back(model.domains.size(sort));
    return true;
  };
  for (bool has_model = note(engine->run()); has_model;) has_model = note(engine->run_on());
  found.size_ruled_out = statistics.size_ruled_out;
  return found;
}

SizeBounds at_most(uint32_t size) { return {.greatest = {{"", size}}}; }

size_t models_of_size(const std::string& text, uint32_t size) {
  return explore(text, {{{"", size}}, {{"", size}}}).sizes.size();
}

const std::string kSemigroup = "cnf(a,axiom,m(m(X,Y),Z) = m(X,m(Y,Z))).";
const std::string kGroup = kSemigroup + "cnf(b,axiom,m(e,X) = X). cnf(c,axiom,m(i(X),X) = e).";
const std::string kTwoSorts = "tff(a,type,a:$tType). tff(b,type,b:$tType). tff(f,type,f:a>b).";
const std::string kInfinity =
    "fof(a,axiom,![X,Y]:(s(X) = s(Y) => X = Y)). fof(b,axiom,![X]:s(X) != z).";

TEST_CASE("each group comes once, the smallest first") {
  CHECK(explore(kGroup, at_most(8)).sizes ==
        SizeLists{{1}, {2}, {3}, {4}, {4}, {5}, {6}, {6}, {7}, {8}, {8}, {8}, {8}, {8}});
}

TEST_CASE("first-order structures have their known numbers") {
  const std::string poset =
      "cnf(r,axiom,l(X,X)). cnf(a,axiom,~l(X,Y) | ~l(Y,X) | X = Y)."
      "cnf(t,axiom,~l(X,Y) | ~l(Y,Z) | l(X,Z)).";
  CHECK(models_of_size(poset, 3) == 5);
  CHECK(models_of_size(poset, 4) == 16);
  CHECK(models_of_size(poset, 5) == 63);
  CHECK(models_of_size(kSemigroup, 3) == 24);
  CHECK(models_of_size("cnf(i,axiom,~e(X,X)). cnf(s,axiom,~e(X,Y) | e(Y,X)).", 5) == 34);
  CHECK(models_of_size("cnf(any,axiom,f(X) = f(X)).", 5) == 47);
  CHECK(models_of_size("cnf(any,axiom,p(X) | ~p(X)).", 14) == 15);
  // The partitions of 4 into at most 3 parts.
  const SizeBounds::BySort sizes = {{"a", 4}, {"b", 3}};
  CHECK(explore(kTwoSorts + "tff(x,axiom,![X:a]:f(X) = f(X)).", {sizes, sizes}).sizes.size() == 4);
  CHECK(explore("fof(a,axiom,p | q).", {}).sizes.size() == 3);
}

TEST_CASE("higher-order structures have their known numbers") {
  const std::string open = "thf(t,type,open:($i>$o)>$o).";
  const std::string topology = open + R"(
      thf(ends,axiom,(open @ (^[X:$i]:$false)) & (open @ (^[X:$i]:$true))).
      thf(closed,axiom,![A:$i>$o,B:$i>$o]:(((open @ A) & (open @ B)) =>
          ((open @ (^[X:$i]:((A @ X) & (B @ X)))) & (open @ (^[X:$i]:((A @ X) | (B @ X))))))).)";
  CHECK(models_of_size(topology, 3) == 9);
  CHECK(models_of_size(topology, 4) == 33);
  CHECK(models_of_size(open + "thf(any,axiom,open = open).", 3) == 80);
  // By Burnside's lemma: of the 16 maps, the exchange of the two elements fixes none.
  CHECK(models_of_size("thf(t,type,k:($i>$i)>$i). thf(any,axiom,k = k).", 2) == 8);
}

TEST_CASE("only the problem's own symbols tell models apart") {
  CHECK(models_of_size("fof(g,conjecture,![X,Y]:(p(X) | p(Y))).", 3) == 3);
  CHECK(models_of_size("thf(t,type,p:$i>$o). thf(a,axiom,p @ (@+[X:$i]:(p @ X))).", 3) == 3);
  CHECK(models_of_size("thf(t,type,p:$i>$o). thf(a,axiom,p @ (@-[X:$i]:(p @ X))).", 3) == 3);
  CHECK(explore("thf(t,type,p:$o). thf(d,definition,p = (@+[X:$o]:$true)).", {}).sizes.size() == 2);
  CHECK(explore("tff(s,type,s:$tType). tff(q,type,q:s>$o). tff(a,axiom,p).", {}).sizes ==
        SizeLists{{1}});
  CHECK(models_of_size("tff(p,type,p:[$i,$i]>$o). tff(a,axiom,![X:[$i,$i]]:(p(X) | ~p(X))).", 3) ==
        104);
}

TEST_CASE("objects keep their elements in further models") {
  CHECK(models_of_size(R"(fof(a,axiom,p("x") | p("y")).)", 3) == 6);
  CHECK(models_of_size("fof(a,axiom,c = 1 | c = 2 | c != c).", 2) == 2);
}

TEST_CASE("a table that is too large to compare leaves one model of each size") {
  const std::string text = "thf(j,type,j:($i>$i>$o)>$o). thf(a,axiom,j @ (^[X:$i,Y:$i]:$true)).";
  CHECK(explore(text, {{{"", 5}}, {{"", 6}}}).sizes == SizeLists{{5}, {6}});
}

TEST_CASE("bounds hold for each sort, and override the strategy") {
  const std::string onto = kTwoSorts + "tff(x,axiom,![Y:b]:?[X:a]:f(X) = Y).";
  CHECK(explore(onto, {{{"b", 2}}, {{"", 3}, {"b", 2}}}, 1).sizes == SizeLists{{2, 2}, {3, 2}});
  CHECK(explore(onto, {{{"b", 3}}, {{"a", 2}}}, 4).sizes.empty());
  CHECK(explore("fof(a,axiom,![X]:p(X)).", {.least = {{"$i", 5}}}, 2).sizes == SizeLists{{5}});
  CHECK(explore(R"(fof(a,axiom,p("x","y","z")).)", at_most(2)).sizes.empty());
  const std::string modal =
      "tff(s,logic,$modal == [$modalities == $modal_system_S5]). tff(a,axiom,[.] p).";
  CHECK(explore(modal, {{{"world", 2}}, {{"world", 3}}}).sizes == SizeLists{{2}, {3}});
}

TEST_CASE("bounds that make no sense are named") {
  ParsedProblem parsed(kTwoSorts + "tff(n,type,n:$int).");
  const auto fault = [&](const SizeBounds& bounds) {
    return fault_in(bounds, parsed.problem()).value_or("");
  };
  CHECK(fault({{{"", 3}, {"b", 1}}, {{"b", 2}}}) == "");
  CHECK(fault({{{"", 3}}, {{"b", 2}}}) == "the least size of b, 3, is more than the greatest, 2");
  CHECK(fault({.least = {{"$int", 3}}}) ==
        "the problem has no sort '$int' whose size could be bounded; it has a, b");
  CHECK(fault({.greatest = {{"$i", 3}}}) != "");
}

TEST_CASE("the size that is ruled out is as great as was shown, and no greater") {
  CHECK(explore(kInfinity, at_most(5)).size_ruled_out == 5);
  CHECK(explore(kInfinity, {}, 4).size_ruled_out == 4);
  CHECK(explore(kGroup + "cnf(d,axiom,m(a,b) != m(b,a)).", at_most(6)).size_ruled_out == 5);
  CHECK(explore(kGroup, {{{"", 4}}, {{"", 4}}}).size_ruled_out == 0);
  // Only the limit of the strategy keeps b from growing, so larger sizes are still open.
  const std::string three = kTwoSorts + "tff(x,axiom,?[X:a,Y:a,Z:a]:$distinct(f(X),f(Y),f(Z))).";
  CHECK(explore(three, {.greatest = {{"a", 6}}}, 2).size_ruled_out == 2);
  // From three elements on, the value of this quantifier's variable is too large to write out.
  CHECK(explore("thf(a,axiom,?[X:$i,Y:$i,Z:$i]:((X != Y) & (Y != Z) & (X != Z)))."
                "thf(b,axiom,?[F:($i>$i>$i>$o)>$o,G:($i>$i>$i>$o)>$o]:(F != G)).",
                at_most(5))
            .size_ruled_out == 2);
}

}  // namespace
}  // namespace margay

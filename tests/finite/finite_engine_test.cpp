// The engine for finite types: objects that SAT finds, and proofs by cases.
#include <absl/strings/str_cat.h>
#include <absl/strings/str_join.h>
#include <doctest/doctest.h>

#include <random>
#include <string>
#include <vector>

#include "support/proof_search.h"

namespace margay {
namespace {

bool is_proved_by_cases(const std::string& problem, bool asks_lambdapi = true) {
  ProofSearch search(problem, parse_strategy("engine=finite"), 0);
  if (!search.proved()) return false;
  if (asks_lambdapi) search.expect_certified();
  CHECK(search.refusal_by_checker() == "");
  return true;
}

// A sort whose elements are NAME0, NAME1 and so on.
std::string listed_sort(const std::string& name, int size) {
  std::string text = absl::StrCat("thf(t,type,", name, ":$tType).");
  std::vector<std::string> elements;
  for (int i = 0; i < size; ++i) {
    absl::StrAppend(&text, "thf(t,type,", name, i, ":", name, ").");
    elements.push_back(absl::StrCat(name, i));
  }
  return absl::StrCat(text, "thf(all,axiom,![X:", name, "]:((X=", absl::StrJoin(elements, ")|(X="),
                      "))). thf(differ,axiom,$distinct(", absl::StrJoin(elements, ","), ")).");
}

// A graph in which no three vertices are all linked, or all apart.
std::string ramsey_graph_on(const std::string& vertex) {
  return absl::StrCat("thf(g,conjecture,?[G:", vertex, ">", vertex, ">$o]:![X:", vertex,
                      ",Y:", vertex, ",Z:", vertex, R"(]:(((G@X@Y) => (G@Y@X)) &
    (((X!=Y)&(Y!=Z)&(X!=Z)) => ~(((G@X@Y)<=>(G@Y@Z)) & ((G@Y@Z)<=>(G@X@Z)))))).)");
}

TEST_CASE("a Ramsey graph is found on five vertices, and none on six") {
  CHECK(is_proved_by_cases(listed_sort("v", 5) + ramsey_graph_on("v")));
  CHECK_FALSE(is_proved_by_cases(listed_sort("v", 6) + ramsey_graph_on("v")));
}

TEST_CASE("types of functions of truth values are finite") {
  CHECK(is_proved_by_cases("thf(g,conjecture,![F:$o>$o,X:$o]:((F@(F@(F@X)))=(F@X)))."));
  CHECK_FALSE(is_proved_by_cases("thf(g,conjecture,![F:$o>$o,X:$o]:((F@(F@X))=(F@X)))."));
  CHECK(is_proved_by_cases(R"(thf(g,conjecture,?[G:(($o>$o)>$o)>(($o>$o)>$o)>$o]:
    ![X:($o>$o)>$o]:(~(G@X@X) & ?[Y:($o>$o)>$o]:(G@X@Y))).)",
                           false));
}

TEST_CASE("predicates that tell elements apart need not be tried one by one") {
  CHECK(is_proved_by_cases(listed_sort("v", 5) + R"(thf(g,conjecture,?[C:v>v>$o]:(
    (![X:v]:?[Y:v]:(C@X@Y)) & (![X:v]:~(C@X@X)) &
    ![X:v,Y:v,Z:v,P:v>$o]:(((C@X@Z)&(C@Y@Z)&(P@X)) => (P@Y)))).)"));
}

TEST_CASE("a function is found too: a monoid that does not commute needs three elements") {
  const std::string goal = R"(thf(g,conjecture,?[F:t>t>t,E:t]:(
    (![X:t,Y:t,Z:t]:((F@(F@X@Y)@Z)=(F@X@(F@Y@Z)))) & (![X:t]:(((F@E@X)=X)&((F@X@E)=X))) &
    ?[X:t,Y:t]:((F@X@Y)!=(F@Y@X)))).)";
  CHECK(is_proved_by_cases(listed_sort("t", 3) + goal));
  CHECK_FALSE(is_proved_by_cases(listed_sort("t", 2) + goal));
}

TEST_CASE("a random graph is proved to have a colouring exactly if it has one") {
  constexpr int kVertices = 5;
  constexpr int kColourings = 243;
  std::mt19937 random(1);  // NOLINT(cert-*): the test is to be repeatable.
  std::array<int, 2> outcomes{};
  for (int round = 0; round < 12; ++round) {
    std::vector<std::pair<int, int>> edges;
    std::string edge = "$false";
    for (int from = 0; from < kVertices; ++from) {
      for (int to = 0; to < from; ++to) {
        if (random() % 4 == 0) continue;
        edges.emplace_back(from, to);
        absl::StrAppend(&edge, "|((X=v", from, ")&(Y=v", to, "))");
      }
    }
    bool has_colouring = false;
    for (int colouring = 0; colouring < kColourings; ++colouring) {
      const auto colour = [&](int vertex) {
        return colouring / std::array{1, 3, 9, 27, 81}[vertex] % 3;
      };
      has_colouring |= std::ranges::all_of(
          edges, [&](const auto& ends) { return colour(ends.first) != colour(ends.second); });
    }
    ++outcomes[has_colouring ? 1 : 0];
    const std::string problem =
        absl::StrCat(listed_sort("v", kVertices), listed_sort("k", 3), "thf(e,type,e:v>v>$o).",
                     "thf(e,axiom,![X:v,Y:v]:((e@X@Y)<=>(", edge, "))).",
                     "thf(g,conjecture,?[C:v>k]:![X:v,Y:v]:((e@X@Y)=>((C@X)!=(C@Y)))).");
    CHECK(is_proved_by_cases(problem, false) == has_colouring);
  }
  CHECK(std::ranges::min(outcomes) > 0);
}

TEST_CASE("a table that needs its elements to differ proves nothing where they may not") {
  CHECK_FALSE(is_proved_by_cases(R"(thf(t,type,t:$tType). thf(a,type,a:t). thf(b,type,b:t).
    thf(all,axiom,![X:t]:((X=a)|(X=b))). thf(g,conjecture,?[F:t>t]:![X:t]:((F@X)!=X)).)"));
}

}  // namespace
}  // namespace margay

// Easy non-theorems that come in any size: the terms that the finder makes must grow with them, and
// no faster.
#include <absl/strings/str_cat.h>
#include <doctest/doctest.h>

#include <string>
#include <vector>

#include "prover/portfolio/schedule.h"
#include "support/family.h"
#include "support/model_search.h"

namespace margay {
namespace {

uint32_t terms_made_to_disprove(const std::string& problem) {
  ModelSearch search(problem, 2);
  REQUIRE(search.found());
  CHECK(search.refusal_by_checker() == "");
  constexpr uint32_t kUnusedIndex = 1'000'000;
  return search.terms().bound(kUnusedIndex, search.terms().types().individual())->id;
}

std::string block(const char* quantifier, const char* connective, int size) {
  const auto atom = [](int i) { return absl::StrCat("p(X", i, ")"); };
  return absl::StrCat(quantifier, "[", numbered("X", size), "]:(", joined(size, connective, atom),
                      ")");
}

TEST_CASE("a long block of quantifiers is disproved or satisfied in proportion") {
  for (const char* role : {"axiom", "conjecture"}) {
    for (const char* quantifier : {"!", "?"}) {
      for (const char* connective : {" & ", " | "}) {
        const auto problem = [&](int size) {
          return absl::StrCat("fof(two,axiom,a != b). fof(f,", role, ",",
                              block(quantifier, connective, size), ").");
        };
        CAPTURE(problem(2));
        CHECK(terms_made_to_disprove(problem(500)) <= 15 * terms_made_to_disprove(problem(50)));
      }
    }
  }
}

// A function that goes round `size` distinct objects.
std::string cycle_of_objects(int size) {
  return joined(size, "", [&](int i) {
    return absl::StrCat("fof(a", i, ",axiom,f(\"", i, "\") = \"", (i + 1) % size, "\").");
  });
}

TEST_CASE("many distinct objects need no further elements, and no choice of what is stated") {
  ModelSearch search(cycle_of_objects(3000) + "fof(c,axiom,f(c) = \"7\").", 1);
  REQUIRE(search.found());
  CHECK(search.sizes() == std::vector<uint32_t>{3000});
  CHECK(search.refusal_by_checker() == "");
}

TEST_CASE("an unknown is still just one of many objects, and a stated entry has just one result") {
  const std::string cycle = cycle_of_objects(100);
  CHECK_FALSE(ModelSearch(cycle + "fof(c,axiom,f(c) = \"7\" & f(c) = \"70\").", 1).found());
  CHECK_FALSE(ModelSearch(cycle + "fof(c,axiom,\"9\" = f(\"7\")).", 1).found());
}

TEST_CASE("the finder's opening turn grows with the problem, up to a small share of the time") {
  const auto opening = [](int size, double seconds) {
    const ParsedProblem parsed("fof(g,conjecture," + block("!", " | ", size) + ").");
    const Slice slice = schedule_for(parsed.input(), seconds, Mode::kBoth).at(1);
    REQUIRE(slice.strategy.engine == EngineKind::kModels);
    return slice.seconds;
  };
  CHECK(opening(2000, 60) > 2 * opening(20, 60));
  CHECK(opening(2000, 1) <= opening(20, 1) + 0.02);
}

}  // namespace
}  // namespace margay

#include <absl/strings/str_cat.h>
#include <absl/strings/str_split.h>
#include <doctest/doctest.h>

#include <random>
#include <set>
#include <string>
#include <vector>

#include "question/asking.h"

namespace margay {
namespace {

using Lines = std::multiset<std::string>;

constexpr const char* kNaturals =
    "fof(a,axiom,nat(z)). fof(b,axiom,![X]: (nat(X) => nat(s(X)))). fof(q,question,?[X]: nat(X)).";

// Without the last line, which only says that there may be more.
Lines all_bindings(const std::string& problem, int most = 50) {
  const CommandResult result = ask(problem, absl::StrCat("--max-answers ", most));
  const std::vector<std::string> lines =
      absl::StrSplit(bindings_in(result), '\n', absl::SkipEmpty());
  CHECK(result.says("% No further answer was found.\n") == (std::ssize(lines) <= most));
  return {lines.begin(), lines.end() - 1};
}

TEST_CASE("as many answers as were asked for, or as there are") {
  const std::string roads = text_of_case("answer-all.p");
  CHECK(all_bindings(roads) == Lines{"[bind(X,b)]", "[bind(X,c)]", "[bind(X,d)]"});
  CHECK(all_bindings(roads, 2).size() == 2);
  CHECK(answer_to(kNaturals, "--max-answers 3") == "[[z], [s(z)], [s(s(z))]|_]");
}

TEST_CASE("each fact of a random table is an answer, once") {
  const std::vector<std::string> values = {"a", "b", "f(a)", "f(f(b))", "g(a, b)", "g(f(a), b)"};
  std::mt19937 random(1);
  for (int table = 0; table < 5; ++table) {
    std::string problem = "fof(q,question,?[X,Y]: r(X,Y)).";
    std::set<std::string> facts;
    for (int i = 0; i < 12; ++i) {
      const std::string& x = values[random() % values.size()];
      const std::string& y = values[random() % values.size()];
      absl::StrAppend(&problem, "fof(a", i, ",axiom,r(", x, ",", y, ")).");
      facts.insert(absl::StrCat("[bind(X,", x, "),bind(Y,", y, ")]"));
    }
    CAPTURE(problem);
    CHECK(all_bindings(problem) == Lines(facts.begin(), facts.end()));
  }
}

TEST_CASE("an instance of an answer is none, and neither is another spelling") {
  CHECK(all_bindings("fof(a,axiom,![X]: r(X,X)). fof(b,axiom,r(a,b))."
                     "fof(q,question,?[X,Y]: r(X,Y)).") ==
        Lines{"[bind(X,X0),bind(Y,X0)]", "[bind(X,a),bind(Y,b)]"});
  const Lines names = all_bindings("fof(a,axiom,p(a) & a = b & p(c)). fof(q,question,?[X]: p(X)).");
  CHECK(names.size() == 2);
  CHECK(names.contains("[bind(X,c)]"));
  CHECK(all_bindings("fof(a,axiom,p(a,b) & p(a,c)). fof(q,question,?[X]: ?[Y]: p(X,Y)).") ==
        Lines{"[bind(X,a)]"});
}

TEST_CASE("several numbers, and several sets") {
  CHECK(all_bindings("tff(q,question,?[X: $int,Y: $int]: ($less(0,X) & $less(0,Y) & "
                     "$sum(X,Y) = 4)).",
                     3) ==
        Lines{"[bind(X,1),bind(Y,3)]", "[bind(X,2),bind(Y,2)]", "[bind(X,3),bind(Y,1)]"});
  CHECK(all_bindings("thf(p,type,p: $i > $o). thf(s,type,s: ($i > $o) > $o)."
                     "thf(a,axiom,(s @ p) & (s @ (^[X: $i]: ~ (p @ X))))."
                     "thf(q,question,?[P: $i > $o]: (s @ P)).",
                     2) == Lines{"[bind(P,p)]", "[bind(P,(^ [Y0: $i] : (~ (p @ Y0))))]"});
}

TEST_CASE("a disjunctive answer comes after the definite ones") {
  const std::string answers = answer_to(text_of_case("answer-definite.p"), "--max-answers 5");
  CHECK((answers == "[[tea], ([coffee]|[juice])|_]" || answers == "[[tea], ([juice]|[coffee])|_]"));
}

}  // namespace
}  // namespace margay

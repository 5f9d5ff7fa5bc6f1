// Breaking symmetry loses no size, and an automorphism finds what a plain search does not.
#include <doctest/doctest.h>

#include <optional>
#include <random>
#include <string>
#include <variant>

#include "prover/model/refinement.h"
#include "prover/model/specification.h"
#include "support/model_search.h"
#include "support/random_problem.h"

namespace margay::finder {
namespace {

bool has_model_without_numbering(Specification& specification, const Sizes& sizes) {
  Domains domains;
  for (size_t i = 0; i < sizes.size(); ++i)
    domains.add(specification.vocabulary().sorts[i], sizes[i]);
  Effort effort = Effort::unlimited();
  Grounder grounder(specification.setting(domains, effort), nullptr);
  specification.impose(Placement(), grounder);
  return solve_with_refinement(grounder, nullptr);
}

// Equations between few symbols, so that some places meet and others do not.
class RandomEquations {
 public:
  explicit RandomEquations(uint32_t seed) : random_(seed) {}

  std::string problem() {
    std::string text =
        "tff(s,type,s:$tType). tff(c,type,c:s). tff(h,type,h:$i>s). tff(k,type,k:(s*$i)>$i)."
        "tff(both,axiom,k(c,a) = k(c,a)).";
    for (uint32_t left = 3 + below(5); left > 0; --left) {
      const bool is_ground = below(2) == 0;
      const std::string first = term(2, is_ground);
      text += "tff(a,axiom,![X:$i,Y:$i]:" + first + (is_ground || below(4) == 0 ? " != " : " = ") +
              term(1, is_ground) + ").";
    }
    return text;
  }

 private:
  uint32_t below(uint32_t count) { return random_() % count; }

  std::string term(uint32_t depth, bool is_ground) {
    const uint32_t kind = depth == 0 ? 0 : below(7);
    if (kind < 2) return {"abdXYX"[below(is_ground ? 3 : 6)]};
    const std::string inner = term(depth - 1, is_ground);
    if (kind < 4) return (kind == 2 ? "f(" : "g(") + inner + ")";
    const std::string other = term(depth - 1, is_ground);
    if (kind == 4) return "m(" + inner + "," + other + ")";
    if (kind == 5) return "k(h(" + inner + ")," + other + ")";
    return "$ite(p(" + inner + ")," + other + ",b)";
  }

  std::mt19937 random_;
};

TEST_CASE("numbering the elements, in each inferred sort, loses no sizes") {
  uint32_t with_model = 0;
  uint32_t without = 0;
  for (uint32_t seed = 0; seed < 150 * test_scale(); ++seed) {
    const std::string text = RandomEquations(seed).problem();
    INFO(text);
    ParsedProblem parsed(text);
    Specification specification(parsed.terms());
    const Placement placement = certain_placement(specification.vocabulary());
    for (const Sizes& sizes : {Sizes{2, 3}, Sizes{3, 1}, Sizes{4, 2}}) {
      Effort effort = Effort::unlimited();
      const bool has_model =
          std::holds_alternative<Model>(specification.decide(sizes, placement, effort));
      CHECK(has_model == has_model_without_numbering(specification, sizes));
      ++(has_model ? with_model : without);
    }
  }
  CHECK(with_model > 50);
  CHECK(without > 50);
}

TEST_CASE("places share an inferred sort only if a value passes between them") {
  const auto are_joined = [](const std::string& formula) {
    ParsedProblem parsed(
        "thf(a,type,a:$i). thf(b,type,b:$i). thf(f,type,f:$i>$i)."
        "thf(p,type,p:$i>$o). thf(q,type,q:$i>$o)."
        "thf(x,axiom,(p @ a) & (q @ b) & (" +
        formula + ")).");
    const Specification specification(parsed.terms());
    const InferredSorts sorts = infer_sorts(parsed.terms(), specification.vocabulary(),
                                            specification.requirements().formulas);
    return sorts.places.at(parsed.constant("a")->symbol()) ==
           sorts.places.at(parsed.constant("b")->symbol());
  };
  CHECK_FALSE(are_joined("![X:$i]:((p @ X) => (q @ (f @ X)))"));
  CHECK(are_joined("![X:$i]:((p @ X) => (q @ X))"));
  CHECK(are_joined("a != b"));
  CHECK(are_joined("p != q"));
  CHECK(are_joined("p @ $ite(p @ a, a, b)"));
  CHECK(are_joined("q @ (@+[X:$i]:(p @ X))"));
  CHECK(are_joined("![P:$i>$o]:((P @ a) => (P @ b))"));
}

// Only the numbering of the second sort, from its first element, spares a pigeonhole argument.
TEST_CASE("constants that never meet are numbered apart") {
  std::string text = "fof(many,axiom,$distinct(b1,b2,b3,b4,b5,b6,b7,b8,b9,b10,b11,b12)).";
  for (int i = 0; i < 12; ++i) text.insert(0, "fof(a,axiom,p(a" + std::to_string(i) + ")).");
  ParsedProblem parsed(text);
  Specification specification(parsed.terms());
  Effort effort(100'000);
  CHECK(std::holds_alternative<SortSet>(
      specification.decide({11}, certain_placement(specification.vocabulary()), effort)));
}

// A linear operation modulo 11 tells these laws apart. Sizes just below that are hard to decide.
constexpr const char* kLinearLaw =
    "fof(law,axiom,![X,Y]:X=m(Y,m(Y,m(m(X,X),Y))))."
    "fof(goal,conjecture,![X]:X=m(m(m(m(X,X),X),X),X)).";

TEST_CASE("a large algebra is found by its automorphism") {
  ParsedProblem parsed(kLinearLaw);
  Specification specification(parsed.terms());
  Effort guessing(500'000);
  const std::optional<Model> model = specification.guess({11}, {1, 10}, guessing);
  REQUIRE(model);
  CHECK(model_refusal(write_lambdapi_model(parsed.statement(), parsed.terms().signature(),
                                           model.value_or(Model())),
                      &parsed.statement()) == "");
  Effort plain(500'000);
  CHECK_THROWS_AS(specification.decide({11}, certain_placement(specification.vocabulary()), plain),
                  OutOfEffort);
}

TEST_CASE("a size that was put off is not ruled out by a larger model") {
  ParsedProblem parsed(kLinearLaw);
  uint32_t size_ruled_out = 0;
  const Model model = ModelFinder(parsed.terms(), 11, {}, size_ruled_out).next().value_or(Model());
  REQUIRE(model.domains.sorts().size() == 1);
  CHECK(model.domains.size(model.domains.sorts()[0]) == 11);
  CHECK(size_ruled_out >= 6);
  CHECK(size_ruled_out < 10);
}

}  // namespace
}  // namespace margay::finder

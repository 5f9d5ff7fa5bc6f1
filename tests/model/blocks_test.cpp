// Random blocks of quantifiers, which both the finder and the evaluator take apart, against brute
// force.
#include <absl/strings/str_cat.h>
#include <doctest/doctest.h>

#include <array>
#include <string>

#include "support/family.h"
#include "support/finite_model.h"
#include "support/model_search.h"
#include "support/random_thf.h"

namespace margay {
namespace {

// Random formulas over X0, X1 and so on. Each block also binds `padding` variables that are unused.
class RandomBlocks {
 public:
  RandomBlocks(uint32_t seed, int padding) : random_(seed), padding_(padding) {}

  std::string problem() {
    const std::string premise = block(0, 3);
    return absl::StrCat("fof(two,axiom,a != b & (p(a) | r(a,b))). fof(f,axiom,", premise,
                        "). fof(g,conjecture,", block(0, 3), ").");
  }

 private:
  std::string block(int bound, int depth) {
    const int count = 1 + random_.below(bound < 4 ? 4 : 2);
    const std::string variables =
        joined(count, ",", [&](int i) { return absl::StrCat("X", bound + i); });
    const char* quantifier = random_.one_in(2) ? "![" : "?[";
    return absl::StrCat("(", quantifier, variables, padding_ > 0 ? "," : "",
                        numbered("Y", padding_), "]:", formula(bound + count, depth), ")");
  }

  std::string formula(int bound, int depth) {
    if (depth == 0 || random_.one_in(8)) return atom(bound);
    if (random_.one_in(4)) return block(bound, depth - 1);
    const std::string left = formula(bound, depth - 1);
    const char* connective = random_.pick(std::array{" & ", " | ", " => ", " & ~ ", " <=> "});
    return absl::StrCat("(", left, connective, formula(bound, depth - 1), ")");
  }

  std::string atom(int bound) {
    const int first = random_.below(bound);
    if (random_.one_in(2)) return absl::StrCat("p(X", first, ")");
    return absl::StrCat("r(X", first, ",X", random_.below(bound), ")");
  }

  RandomThf random_;
  int padding_;
};

TEST_CASE("a long block has a model exactly if the short one that means the same has") {
  uint32_t found = 0;
  const uint32_t problems = 200 * test_scale();
  for (uint32_t seed = 0; seed < problems; ++seed) {
    const std::string text = RandomBlocks(seed, 16).problem();
    INFO(text);
    ModelSearch padded(text, 2);
    CHECK(padded.found() == ModelSearch(RandomBlocks(seed, 0).problem(), 2).found());
    if (padded.found()) CHECK(padded.refusal_by_checker() == "");
    found += padded.found();
  }
  CHECK(found > problems / 5);
  CHECK(found < problems);
}

TEST_CASE("the evaluator agrees with brute force on blocks in random tables") {
  uint32_t accepted = 0;
  uint32_t refused = 0;
  for (uint32_t seed = 0; seed < 200 * test_scale(); ++seed) {
    const std::string text = RandomBlocks(seed, 0).problem();
    INFO(text);
    ModelSearch search(text, 2);
    RandomThf random(seed);
    for (int round = 0; search.found() && round < 8; ++round) {
      Model& model = search.model();
      for (Interpretation& meaning : model.symbols) {
        Type type = meaning.symbol->type;
        if (!type->is_predicate() || !meaning.table) continue;
        meaning.table->set(model.domains.nth_tuple(type, random.below(model.domains.width(type))),
                           random.below(2));
      }
      const bool is_model = is_countermodel(search.problem(), model);
      CHECK(search.refusal_by_checker().empty() == is_model);
      ++(is_model ? accepted : refused);
    }
  }
  CHECK(accepted > 100);
  CHECK(refused > 100);
}

}  // namespace
}  // namespace margay

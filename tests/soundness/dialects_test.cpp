// Hunts for unsoundness from the text on, in every dialect. The countermodels are of the problem as
// it was made, not as it was read, so a fault of the reader or in the choice of instances shows.

#include <doctest/doctest.h>

#include <algorithm>
#include <string>

#include "support/proof_search.h"
#include "support/random_strategy.h"
#include "support/reference_generator.h"
#include "support/reference_import.h"
#include "support/reference_model.h"
#include "support/reference_tptp.h"

namespace margay::reference {
namespace {

constexpr uint32_t kModelsPerPuzzle = 24;
constexpr int kGivenClausesPerPuzzle = 25;

// No model goes through all the sorts of TH1. It still rules out a proof from those that it does.
bool covers_instances(const Model& model, const std::vector<InputFormula>& input) {
  return std::ranges::all_of(input, [&](const InputFormula& formula) {
    return std::ranges::all_of(formula.type_arguments, [&](Type type) {
      return model.can_range_over(imported_sort(type));
    });
  });
}

bool has_reference_countermodel(const Theory& theory, const std::vector<InputFormula>& input) {
  for (uint32_t seed = 0; seed < kModelsPerPuzzle; ++seed) {
    Model model(theory, seed);
    if (!model.refutes(theory)) continue;
    if (theory.dialect != Dialect::kTh1 || covers_instances(model, input)) return true;
  }
  return false;
}

TEST_CASE("in no dialect is a problem with a countermodel proved, and every proof checks") {
  const uint32_t puzzles = 120 * test_scale();
  for (const NamedDialect& each : kDialects) {
    INFO(std::string(each.name));
    uint32_t proved = 0;
    uint32_t with_countermodel = 0;
    for (uint32_t seed = 0; seed < puzzles; ++seed) {
      const Theory theory = random_puzzle(each.dialect, seed);
      const std::string text = as_tptp(theory, seed);
      RandomThf random(seed);
      const Strategy strategy = seed % 2 == 0 ? Strategy() : random_strategy(random);
      INFO("seed ", seed, ", --strategy ", to_string(strategy), "\n", text);
      ProofSearch search(text, strategy, kGivenClausesPerPuzzle);
      // Looking at the others too only shows that the hunt is in the right place.
      if (!search.proved() && with_countermodel > puzzles / 6) continue;
      const bool has_countermodel = has_reference_countermodel(theory, search.input());
      with_countermodel += has_countermodel;
      if (!search.proved()) continue;
      ++proved;
      CHECK_FALSE(has_countermodel);
      CHECK(search.refusal_by_checker() == "");
    }
    CHECK(proved > puzzles / 15);
    CHECK(with_countermodel > puzzles / 6);
  }
}

}  // namespace
}  // namespace margay::reference

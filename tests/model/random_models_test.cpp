// The finder and the evaluator against brute force, and against the prover, on random problems.
#include <doctest/doctest.h>

#include <string>

#include "support/finite_model.h"
#include "support/model_search.h"
#include "support/proof_search.h"
#include "support/random_problem.h"
#include "support/vocabulary.h"
#include "trusted/problem/expression.h"

namespace margay {
namespace {

bool mentions_choice(const std::string& text) { return text.find("@+") != std::string::npos; }

TEST_CASE("the finder agrees with brute force, and never disproves what is proved") {
  constexpr uint32_t kModelsPerLambdapiRun = 25;
  const uint32_t problems = 500 * test_scale();
  uint32_t disproved = 0;
  uint32_t proved = 0;
  uint32_t exhausted = 0;
  for (uint32_t seed = 0; seed < problems; ++seed) {
    RandomThf random(seed);
    const std::string text = random_problem(random);
    INFO("seed ", seed, "\n", text);
    ModelSearch search(std::string(kVocabulary) + text, 3);
    if (search.found()) {
      CHECK(search.refusal_by_checker() == "");
      if (++disproved % kModelsPerLambdapiRun == 0 && can_run_lambdapi()) {
        CHECK(search.refusal_by_lambdapi() == "");
      }
    }
    // The finder goes from small to large, so its size says which sizes have a model.
    const uint32_t least = search.found() ? search.sizes()[0] : 4;
    for (uint32_t size = 1; size <= std::min(least, 3U); ++size) {
      const auto exists = has_countermodel_of_size(search.problem(), size, size < 3 ? 128 : 4);
      if (!exists || (size == least && mentions_choice(text))) continue;
      CHECK(*exists == (size == least));
      exhausted += !*exists;
    }
    if (ProofSearch(std::string(kVocabulary) + text, Strategy(), 20).proved()) {
      ++proved;
      CHECK_FALSE(search.found());
    }
  }
  CHECK(disproved > problems / 5);
  CHECK(proved > problems / 4);
  CHECK(exhausted > problems / 3);
}

// Gives another result to one tuple of a symbol that the problem mentions, if it has such a symbol.
void change_an_entry(RandomThf& random, const Problem& problem, Model& model) {
  std::vector<std::pair<Type, Table*>> tables;
  for_each_subexpression(random.pick(problem.formulas).body, [&](const Expression* part) {
    for (Interpretation& meaning : model.symbols) {
      if (part->is_constant() && part->declaration == meaning.symbol->declaration &&
          meaning.table) {
        tables.emplace_back(part->type, &*meaning.table);
      }
    }
  });
  if (tables.empty()) return;
  const auto [type, table] = random.pick(tables);
  const auto tuple = model.domains.nth_tuple(type, random.below(model.domains.width(type)));
  table->set(tuple, (table->at(tuple) + 1) % model.domains.size(type->result));
}

TEST_CASE("a model with one entry changed is refused exactly if it is no longer a model") {
  constexpr uint32_t kChangesPerLambdapiRun = 40;
  uint32_t refused = 0;
  uint32_t accepted = 0;
  for (uint32_t seed = 0; seed < 300 * test_scale(); ++seed) {
    RandomThf random(seed);
    const std::string text = random_problem(random) + "thf(two,axiom,? [X: $i] : (X != a)).";
    if (mentions_choice(text)) continue;
    INFO("seed ", seed, "\n", text);
    ModelSearch search(std::string(kVocabulary) + text, 2);
    if (!search.found()) continue;
    CHECK(is_countermodel(search.problem(), search.model()));
    const Model original = search.model();
    for (int round = 0; round < 5; ++round) {
      search.model() = original;
      change_an_entry(random, search.problem(), search.model());
      const bool is_model = is_countermodel(search.problem(), search.model());
      CHECK(search.refusal_by_checker().empty() == is_model);
      if (++(is_model ? accepted : refused) % kChangesPerLambdapiRun == 0 && can_run_lambdapi()) {
        CHECK(search.refusal_by_lambdapi().empty() == is_model);
      }
    }
  }
  CHECK(refused > 50);
  CHECK(accepted > 50);
}

}  // namespace
}  // namespace margay

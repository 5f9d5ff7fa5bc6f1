#include "prover/invention/enumeration.h"

#include <doctest/doctest.h>

#include "support/clause_bench.h"

namespace margay {
namespace {

TEST_CASE_FIXTURE(ClauseBench, "sets are enumerated from the problem's parts, the simplest first") {
  const Clause* goal =
      clause("- ! [U: $i] : ? [V: $i] : ((r @ U @ (f @ V)) => ((p @ a) & (q @ b)))");
  goal->set_from_goal(true);
  const Strategy strategy;
  const Enumeration sets(terms, strategy, Material(terms, {goal}, {goal}), term("p")->type);
  std::vector<Term> values;
  for (size_t rank = 0; rank < sets.size(); ++rank) values.push_back(sets.value(rank));
  CHECK(std::ranges::all_of(values, [&](Term value) {
    return value->is_ground() && value->is_closed() && value->type == sets.type();
  }));

  const auto rank_of = [&](auto text) {
    const auto found = std::ranges::find(values, term(text));
    REQUIRE_MESSAGE(found != values.end(), text);
    return found - values.begin();
  };
  CHECK(rank_of("p") < rank_of("^ [U: $i] : ~ (p @ U)"));
  CHECK(rank_of("p") < rank_of("^ [U: $i] : ? [V: $i] : (r @ U @ (f @ V))"));
  CHECK(rank_of("q") < rank_of("^ [U: $i] : ((p @ U) & (q @ U))"));
  CHECK(rank_of("^ [U: $i] : (q @ (f @ U))") < rank_of("^ [U: $i] : (q @ (f @ (f @ U)))"));
}

}  // namespace
}  // namespace margay

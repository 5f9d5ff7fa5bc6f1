#include "kernel/collector.h"

#include <doctest/doctest.h>

#include <array>
#include <cstring>
#include <set>

#include "kernel/traversal.h"
#include "support/clause_bench.h"

namespace margay {
namespace {

TEST_CASE("an arena hands out the gaps again, and nothing that is live or frozen") {
  constexpr size_t kBytes = 48;
  constexpr int kObjects = 3000;
  Arena arena;
  const auto fill = [&](int value) {
    return Arena::Extent(
        static_cast<std::byte*>(std::memset(arena.allocate(kBytes), value, kBytes)), kBytes);
  };
  const Arena::Extent frozen = fill(1);
  arena.freeze();
  std::vector<Arena::Extent> live;
  std::set<const std::byte*> dead;
  for (int i = 0; i < kObjects; ++i) {
    live.push_back(fill(1));
    dead.insert(fill(2).data());
  }
  live.push_back(live.front());
  arena.keep_only(live);
  CHECK(arena.bytes_in_use() == kObjects * kBytes);

  size_t reused = 0;
  for (int i = 0; i < 4 * kObjects; ++i) reused += dead.count(fill(3).data());
  CHECK(reused >= kObjects - 10);
  live.push_back(frozen);
  CHECK(std::ranges::all_of(live, [](Arena::Extent extent) {
    return std::ranges::count(extent, std::byte{1}) == kBytes;
  }));
}

TEST_CASE_FIXTURE(ClauseBench, "a collection keeps whole derivations, and frees the rest") {
  const Clause* general = clause("- p @ X ; + q @ (f @ Y)");
  const std::array variables = {term("X"), term("Y")};
  Term f = term("f");
  Term a = term("a");
  Collector collector(clauses);
  const uint32_t old_clauses = clauses.size();
  const auto tower = [&](int height) {
    Term result = a;
    for (int i = 0; i < height; ++i) result = terms.apply(f, result);
    return result;
  };
  const auto litter = [&] {
    for (int height = 0; height < 500; ++height) {
      derive_instance(context, Rule::kHeuInst, general, variables[0], tower(height));
    }
  };

  litter();
  const Clause* parent = derive_instance(context, Rule::kHeuInst, general, variables[0], tower(3));
  const Clause* root = derive_instance(context, Rule::kHeuInst, parent, variables[1], tower(4), 0);
  const std::string before = got(ClauseList{parent, root});
  const size_t bytes = collector.bytes_in_use();
  collector.collect({root});
  CHECK(collector.bytes_in_use() < bytes / 20);
  CHECK(clauses.size() == old_clauses + 2);
  CHECK(parent->id() < root->id());

  litter();
  CHECK(got(ClauseList{parent, root}) == before);
  CHECK(parent->step().premises[0].instance[variables[0]->index] == tower(3));
  CHECK(has_subterm((*root)[0].left, tower(5)));
}

}  // namespace
}  // namespace margay

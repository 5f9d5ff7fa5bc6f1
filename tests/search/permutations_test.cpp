#include "prover/search/permutations.h"

#include <doctest/doctest.h>

#include "support/clause_bench.h"

namespace margay {
namespace {

TEST_CASE_FIXTURE(ClauseBench, "an equation that only permutes a sum is redundant") {
  Permutations permutations;
  const auto is_redundant = [&](auto text) { return permutations.make_redundant(*clause(text)); };
  const char* shuffled =
      "+ f @ (h @ (h @ a @ X) @ (h @ b @ c)) ≃ f @ (h @ c @ (h @ X @ (h @ b @ a)))";
  permutations.note_active(*clause("+ h @ X @ Y ≃ h @ Y @ X"));
  CHECK_FALSE(is_redundant(shuffled));
  permutations.note_active(*clause("+ h @ (h @ X @ Y) @ Z ≃ h @ X @ (h @ Y @ Z)"));
  CHECK(is_redundant(shuffled));
  CHECK_FALSE(is_redundant("+ h @ X @ (h @ Y @ Z) ≃ h @ Y @ (h @ X @ Z)"));
  CHECK_FALSE(is_redundant("+ h @ (h @ a @ a) @ (h @ b @ c) ≃ h @ (h @ a @ b) @ (h @ b @ c)"));
  CHECK_FALSE(is_redundant("- h @ (h @ a @ X) @ (h @ b @ c) ≃ h @ c @ (h @ X @ (h @ b @ a))"));
}

}  // namespace
}  // namespace margay

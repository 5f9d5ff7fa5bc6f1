// Each problem here is proved by the strategy in its header, and not once the settings of its line
// `Without` have turned the technique off.
#include <doctest/doctest.h>

#include <set>

#include "support/problem_file.h"
#include "support/proof_search.h"

namespace margay {
namespace {

constexpr int kGivenLimit = 1500;

TEST_CASE("every technique wins its problem, with a certificate") {
  std::set<std::filesystem::path> paths;
  for (const auto& entry :
       std::filesystem::directory_iterator(MARGAY_SOURCE_DIR "/tests/techniques")) {
    if (entry.path().extension() == ".p") paths.insert(entry.path());
  }
  REQUIRE_FALSE(paths.empty());
  for (const std::filesystem::path& path : paths) {
    CAPTURE(path);
    const ProblemFile file(path);
    ProofSearch with(file.text(), parse_strategy(file.strategy()), kGivenLimit);
    CHECK(with.proved());
    if (with.proved()) with.expect_certified();
    const std::string without = file.strategy() + "," + file.header("% Without  : ");
    CHECK_FALSE(ProofSearch(file.text(), parse_strategy(without), kGivenLimit).proved());
  }
}

TEST_CASE("two substitutions in a row are solved without the original premise too") {
  const ProblemFile file(MARGAY_SOURCE_DIR "/tests/techniques/two-substitutions.p");
  ProofSearch search(file.text(), parse_strategy(file.strategy() + ",congruences=instead"),
                     kGivenLimit);
  REQUIRE(search.proved());
  search.expect_certified();
}

}  // namespace
}  // namespace margay

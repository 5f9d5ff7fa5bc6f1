// The order in which sizes come back when none can be decided.
#include "prover/model/size_queue.h"

#include <doctest/doctest.h>

#include <algorithm>
#include <optional>
#include <string>

#include "prover/model/specification.h"
#include "support/model_search.h"

namespace margay::finder {
namespace {

// The largest size that is tried before size 1 gets its third trial.
uint32_t largest_before_third_trial(Retry retry) {
  SizeQueue queue({{.least = 1, .greatest = 20, .is_final = true}}, retry);
  uint32_t largest = 0;
  while (const std::optional<Trial> trial = queue.next()) {
    if (trial->retries == 2) break;
    largest = std::max(largest, trial->sizes[0]);
    queue.retry_later(*trial);
  }
  return largest;
}

TEST_CASE("a hard size comes back soon, or after more of the larger ones") {
  CHECK(largest_before_third_trial(Retry::kSoon) == 2);
  CHECK(largest_before_third_trial(Retry::kAfterLargerSizes) == 4);
}

TEST_CASE("larger sizes come first only with one sort and no quantifier over functions") {
  const auto retry_in = [](const std::string& formula, const std::string& declarations = "") {
    ParsedProblem parsed(declarations + "thf(f,type,f:$i>$i). thf(x,axiom," + formula + ").");
    return Specification(parsed.terms()).retry();
  };
  CHECK(retry_in("![X:$i]:((f @ X) != X)") == Retry::kAfterLargerSizes);
  CHECK(retry_in("![P:$i>$o]:?[X:$i]:((P @ X) => (P @ (f @ X)))") == Retry::kSoon);
  CHECK(retry_in("![X:$i,Y:s]:?[Z:s]:(((f @ X) != X) & (Y != Z))", "thf(s,type,s:$tType).") ==
        Retry::kSoon);
}

}  // namespace
}  // namespace margay::finder

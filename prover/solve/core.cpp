#include "prover/solve/core.h"

#include <algorithm>
#include <utility>
#include <vector>

namespace margay {
namespace {

// The strategy and the times stay those of the first search, since that is what can be run again.
void adopt_smaller(Result& proof, Result smaller) {
  smaller.evidence.strategy = std::move(proof.evidence.strategy);
  proof.evidence = std::move(smaller.evidence);
  proof.checked = std::move(smaller.checked);
  proof.core = std::move(smaller.core);
  std::erase_if(proof.warnings,
                [](const Warning& warning) { return warning.code == kContradictoryAxioms; });
  proof.warnings.insert(proof.warnings.end(), smaller.warnings.begin(), smaller.warnings.end());
}

}  // namespace

Result minimized(Result proof, Searches& searches, absl::FunctionRef<void(const Result&)> found) {
  // Most tries must fail, so none gets much longer than the first proof took.
  const double longest_try = std::max(1.0, 3 * proof.seconds.search);
  std::vector<const Formula*> untried = proof.core;
  while (!untried.empty() && seconds_now() < searches.further_deadline()) {
    const double now = seconds_now();
    const double share = (searches.further_deadline() - now) / static_cast<double>(untried.size());
    std::vector<const Formula*> others = proof.core;
    std::erase(others, untried.back());
    untried.pop_back();

    Board board(searches.request().cores);  // The request's own tells of the first search alone.
    Result smaller = searches.decide(searches.input_with(others), Mode::kProve,
                                     now + std::min(share, longest_try), board);
    if (!is_proof(smaller.status)) continue;
    adopt_smaller(proof, std::move(smaller));
    found(proof);
    std::erase_if(untried, [&](const Formula* premise) {
      return !std::ranges::binary_search(proof.core, premise);
    });
  }
  return proof;
}

}  // namespace margay

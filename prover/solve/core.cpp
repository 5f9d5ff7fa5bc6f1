#include "prover/solve/core.h"

#include <algorithm>
#include <functional>
#include <optional>
#include <string>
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

// Most tries must fail, so none gets much longer than the first proof took.
double seconds_for_try(const Result& proof, const Searches& searches, size_t tries_left) {
  const double share =
      (searches.further_deadline() - seconds_now()) / static_cast<double>(tries_left);
  return std::min(share, std::max(1.0, 3 * proof.seconds.search));
}

// The certificate of a countermodel of the problem without the premises that `is_unwanted` picks.
std::optional<std::string> countermodel(const Searches& whole, double seconds,
                                        const std::function<bool(const Formula&)>& is_unwanted) {
  const Problem& problem = whole.problem();
  if (seconds <= 0) return std::nullopt;
  Problem part(problem, problem.types);
  part.formulas = problem.formulas;
  part.aside = problem.aside;
  size_t next = 0;
  part.set_aside([&](const Formula& /*copy*/) {
    const Formula& formula = problem.formulas[next++];
    return formula.role != Role::kConjecture && formula.role != Role::kBackground &&
           is_unwanted(formula);
  });
  if (!part.unstated_meanings.empty()) return std::nullopt;
  const Request request = for_side_search(whole.request());
  Searches searches(part, request);
  Board board(request.cores);
  Result result =
      searches.decide(searches.input(), Mode::kDisprove, seconds_now() + seconds, board);
  if (!is_disproof(result.status)) return std::nullopt;
  return std::move(result.evidence.model_module);
}

bool is_needed_in_core(const Formula* premise, const Result& proof, const Searches& searches,
                       double seconds) {
  return countermodel(searches, seconds,
                      [&](const Formula& formula) {
                        return &formula == premise ||
                               !std::ranges::binary_search(proof.core, &formula);
                      })
      .has_value();
}

bool is_known_need(const Formula* premise, const Result& proof) {
  return std::ranges::count(proof.needs, premise, &Need::premise) > 0;
}

void add_need(const Formula* premise, Result& proof) {
  proof.needs.insert(std::ranges::upper_bound(proof.needs, premise, {}, &Need::premise), {premise});
}

}  // namespace

Result minimized(Result proof, Searches& searches, Improved improved) {
  std::vector<const Formula*> untried = proof.core;
  while (!untried.empty() && seconds_now() < searches.further_deadline()) {
    const double seconds = seconds_for_try(proof, searches, untried.size());
    const double deadline = seconds_now() + seconds;
    const Formula* tried = untried.back();
    untried.pop_back();
    // A small countermodel is found at once, and saves waiting for a proof that cannot come.
    if (is_needed_in_core(tried, proof, searches, seconds / 10)) {
      add_need(tried, proof);
      continue;
    }
    std::vector<const Formula*> others = proof.core;
    std::erase(others, tried);
    Board board(searches.request().cores);  // The request's own tells of the first search alone.
    Result smaller = searches.decide(searches.input_with(others), Mode::kProve, deadline, board);
    if (!is_proof(smaller.status)) continue;
    adopt_smaller(proof, std::move(smaller));
    improved(proof);
    std::erase_if(untried, [&](const Formula* premise) {
      return !std::ranges::binary_search(proof.core, premise);
    });
  }
  return proof;
}

Result with_needs(Result proof, Searches& searches, Improved improved) {
  for (size_t i = 0; i < proof.core.size() && seconds_now() < searches.further_deadline(); ++i) {
    const Formula* premise = proof.core[i];
    const double seconds = seconds_for_try(proof, searches, proof.core.size() - i) / 2;
    if (!is_known_need(premise, proof)) {
      if (!is_needed_in_core(premise, proof, searches, seconds)) continue;
      add_need(premise, proof);
    }
    auto model = countermodel(searches, seconds,
                              [&](const Formula& formula) { return &formula == premise; });
    if (model)
      *std::ranges::find(proof.needs, premise, &Need::premise) = {premise, true, std::move(*model)};
    improved(proof);
  }
  return proof;
}

}  // namespace margay

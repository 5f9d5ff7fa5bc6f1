#include "prover/solve/obligations.h"

#include "prover/model/finder.h"
#include "prover/solve/searches.h"

namespace margay {
namespace {

Status status_of(const Obligation& obligation, const Problem& problem, const Request& asked) {
  Problem claim(problem, problem.types);
  for (const Formula& formula : problem.formulas) {
    const bool is_goal =
        formula.role == Role::kConjecture || formula.role == Role::kNegatedConjecture;
    if (!is_goal && formula.body != obligation.owner) claim.formulas.push_back(formula);
  }
  claim.formulas.push_back(
      {.name = "well_typed", .role = Role::kConjecture, .body = obligation.claim});
  const Request request = for_side_search(asked);
  Searches searches(claim, request);
  Board board(request.cores);
  return searches
      .decide(searches.input(), obstacle_to_models(claim) ? Mode::kProve : Mode::kBoth,
              searches.further_deadline(), board)
      .status;
}

}  // namespace

std::optional<Result> failure_of_obligations(const Problem& problem, const Request& request) {
  for (const Obligation& obligation : problem.obligations) {
    const Status status = status_of(obligation, problem, request);
    if (is_proof(status)) continue;
    if (status == Status::kError)
      return Result{status, Reason::kWorkersDied, "while proving " + obligation.message};
    const bool is_refuted = is_disproof(status);
    return Result{.status = is_refuted ? Status::kTypeError : Status::kGaveUp,
                  .reason = is_refuted ? Reason::kNone : Reason::kOpenObligation,
                  .detail = obligation.message +
                            (is_refuted ? "\nIt does not: a countermodel has passed the checker."
                                        : "\nThat was neither proved nor refuted."),
                  .fault = obligation.fault};
  }
  return std::nullopt;
}

}  // namespace margay

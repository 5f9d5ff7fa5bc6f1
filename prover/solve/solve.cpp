#include "prover/solve/solve.h"

#include <absl/strings/str_cat.h>
#include <absl/strings/str_join.h>
#include <absl/strings/str_split.h>

#include <algorithm>
#include <utility>

#include "certify/tstp/lines.h"
#include "prover/model/finder.h"
#include "prover/monomorphise/instances.h"
#include "prover/portfolio/problem_class.h"
#include "prover/solve/answers.h"
#include "prover/solve/back_ends.h"
#include "prover/solve/core.h"
#include "prover/solve/further_models.h"
#include "prover/solve/obligations.h"
#include "prover/solve/searches.h"

namespace margay {
namespace {

// Why the main search would be in vain, if it would.
std::optional<Result> refusal_of(const Problem& problem, const Request& request) {
  for (const BackEnd& back_end : back_ends()) {
    if (back_end.obstacle == nullptr || !request.texts.contains(back_end.name)) continue;
    if (auto obstacle = back_end.obstacle(problem)) {
      return Result{Status::kInappropriate, Reason::kUnwritable, std::move(*obstacle)};
    }
  }
  if (auto fault = fault_in(request.size_bounds, problem))
    return Result{Status::kUsageError, Reason::kNone, std::move(*fault)};
  if (!problem.unstated_meanings.empty() && request.mode == Mode::kDisprove)
    return Result{Status::kGaveUp, Reason::kNoModelFinder, *problem.unstated_meanings.begin()};
  return failure_of_obligations(problem, request);
}

Result first_result(Searches& searches) {
  const Request& request = searches.request();
  std::optional<Board> own_board;
  Board& board = request.board != nullptr ? *request.board : own_board.emplace(request.cores);
  const size_t earlier_notes = board.notes().size();

  Result result =
      searches.decide(searches.input(), request.mode, request.start + request.seconds, board);
  result.statistics = board.total();
  const std::string faults = board.notes().substr(earlier_notes);
  for (const auto line : absl::StrSplit(faults, '\n', absl::SkipEmpty())) {
    result.warnings.push_back({kWorkerFault, std::string(line)});
  }
  return result;
}

Result noting_lemmas(Result proof) {
  std::vector<std::string> names;
  for (const Formula* premise : proof.core) {
    if (premise->is_unproved_lemma) names.push_back(tstp_formula_name(*premise));
  }
  if (names.empty()) return proof;
  proof.warnings.push_back(
      {kUnprovedLemmas,
       absl::StrCat("the proof assumes these lemmas, which only --each would prove: ",
                    absl::StrJoin(names, ", "), ".")});
  return proof;
}

// What comes after a proof takes further searches, which the caller may cut short.
Result followed_up(Result proof, Searches& searches) {
  const Request& request = searches.request();
  const bool has_question = wants_witnesses(searches.problem(), request);
  if (has_question) proof.witnesses.state = Witnesses::State::kStillSought;
  const auto offer = [&](const Result& so_far) {
    if (request.on_interim) request.on_interim(noting_lemmas(so_far));
  };
  if (request.minimize || has_question) offer(proof);
  if (request.minimize) proof = minimized(std::move(proof), searches, offer);
  if (has_question) {
    proof.witnesses = witnesses_from(proof, searches, [&](Witnesses so_far) {
      proof.witnesses = std::move(so_far);
      offer(proof);
    });
  }
  if (request.minimize && has_question) offer(proof);
  if (request.minimize) proof = with_needs(std::move(proof), searches, offer);
  return noting_lemmas(std::move(proof));
}

}  // namespace

Result solve(const Problem& problem, const Request& request) {
  if (std::optional<Result> refusal = refusal_of(problem, request)) {
    refusal->warnings = problem.warnings;
    return std::move(*refusal);
  }
  Searches searches(problem, request);
  Result result = first_result(searches);
  result.warnings.insert(result.warnings.begin(), problem.warnings.begin(), problem.warnings.end());
  if (is_disproof(result.status)) return with_further_models(std::move(result), searches);
  return is_proof(result.status) ? followed_up(std::move(result), searches) : result;
}

std::string problem_class(const Problem& problem) {
  Signature signature(problem);
  Terms terms(signature);
  return std::string(class_of(features_of(input_formulas(terms))));
}

}  // namespace margay

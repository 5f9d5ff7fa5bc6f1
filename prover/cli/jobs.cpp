#include "prover/cli/jobs.h"

#include <absl/strings/str_cat.h>

#include <algorithm>
#include <memory>
#include <utility>

#include "certify/tstp/problem_text.h"
#include "prover/cli/output_file.h"
#include "prover/cli/report.h"
#include "prover/solve/solve.h"
#include "trusted/problem/numbers.h"
#include "trusted/translate/read_problem.h"

namespace margay {
namespace {

bool has_oversized_numeral(const Problem& problem) {
  return std::ranges::any_of(problem.declarations, [&](const Declaration* symbol) {
    return symbol->notation == Notation::kBuiltIn && !symbol->type->is_arrow() &&
           number_sort(problem, symbol->type->constructor) && !arithmetic_meaning(problem, *symbol);
  });
}

Report proving_report(const Problem& problem, const Options& options, Board& board,
                      const Reply& reply) {
  if (has_oversized_numeral(problem)) {
    board.set_caveat(absl::StrCat("A numeral is over the limit of ", kMostNumberBits,
                                  " bits, and counts as an unknown number."));
  }
  Request request = options.request;
  request.texts = options.printed;
  for (const auto& [name, file] : options.files) request.texts.insert(name);
  request.wants_certificate = !options.certificate_folder.empty();
  request.board = &board;
  request.on_interim = [&](const Result& so_far) {
    reply.offer(to_wire(report_of(so_far, options)));
  };
  return report_of(solve(problem, request), options);
}

Report survey_report(const Problem& problem, SourceTexts texts) {
  Survey survey{.has_systems = problem.kripke && problem.kripke->has_systems,
                .texts = std::move(texts)};
  for (const Goal& goal : problem.goals) survey.goals.push_back(goal.label);
  return {.status = Status::kSuccess, .survey = std::move(survey)};
}

Report reading_report(const Problem& problem, Action action) {
  if (action == Action::kParse) return {Status::kSuccess};
  if (action == Action::kClassify) return {Status::kSuccess, "Class: " + problem_class(problem)};
  const auto is_translated = [](const Formula& formula) {
    return formula.role != Role::kBackground && formula.wording.language.empty();
  };
  if (!problem.kripke && std::ranges::none_of(problem.formulas, is_translated)) {
    return {Status::kUsageError,
            "--embed needs a modal problem, or one with tuples or dependent types"};
  }
  return {.status = Status::kSuccess,
          .evidence = {.texts = {{kEmbeddingText, write_thf_problem(problem)}}}};
}

}  // namespace

void do_job(const Options& options, Board& board, const Reply& reply) {
  try {
    ReadOptions reading = options_from_environment();
    reading.focus = options.focus;
    SourceTexts texts = options.texts == nullptr ? SourceTexts() : *options.texts;
    if (options.texts != nullptr || options.action == Action::kSurvey) reading.texts = &texts;
    // GDV's package states each premise itself, so a proof cannot take single pairs from a group.
    if (options.printed.contains("gdv-lp")) reading.limits.distinct_in_pairs = SIZE_MAX;
    const std::unique_ptr<const Problem> problem = read_problem(options.problem, reading);
    expect_outputs_to_spare(*problem, options);
    if (options.action == Action::kSurvey)
      reply.send(to_wire(survey_report(*problem, std::move(texts))));
    // So they are printed even if this process does not get to reply.
    if (!problem->warnings.empty())
      reply.offer(to_wire(Report{.warnings = reported(problem->warnings)}));
    reply.send(to_wire(options.action == Action::kProve
                           ? proving_report(*problem, options, board, reply)
                           : reading_report(*problem, options.action)));
  } catch (const InputFailure& failure) {
    reply.send(to_wire(report_of(failure)));
  } catch (const UsageError& error) {
    reply.send(to_wire(Report{Status::kUsageError, error.what()}));
  }
}

}  // namespace margay

#include "prover/cli/attempt.h"

#include <absl/strings/str_split.h>

#include <utility>

#include "prover/cli/destinations.h"
#include "prover/cli/jobs.h"
#include "prover/cli/large_stack.h"
#include "prover/portfolio/clock.h"
#include "trusted/verdict/saved_certificate.h"

namespace margay {
namespace {

Report evaluation_report(const Options& options) {
  ReadOptions reading = options_from_environment();
  reading.focus = options.focus;
  const std::string model = options.certificate == "-" ? "/dev/stdin" : options.certificate;
  try {
    return {.status = Status::kSuccess,
            .is_checked = true,
            .values = values_of_terms(options.terms, model, options.problem, reading)};
  } catch (const InputFailure& failure) {
    return report_of(failure);
  }
}

Report check_report(const Options& options) {
  const auto kind =
      options.action == Action::kCheck ? CertificateKind::kProof : CertificateKind::kModel;
  const auto [status, message, fault] = check_saved(
      {kind, options.certificate, options.problem, options.focus, options.goes_goal_by_goal});
  return {.status = status,
          .message = message,
          .fault = fault,
          .is_checked = status == Status::kSuccess};
}

// A check has no limits to keep, and a second process would take longer than most checks do.
Report check_unsupervised(const Options& options) {
  Supervisor::release_signals();
  Report report;
  on_large_stack(
      [&] { report = options.terms.empty() ? check_report(options) : evaluation_report(options); });
  return report;
}

Report supervised(const Options& options, Supervisor& supervisor) {
  Board board(options.request.cores);
  const auto job = [&](const Reply& reply) {
    on_large_stack([&] { do_job(options, board, reply); });
  };
  Report report = supervisor.run(job, options.request, board);
  if (!is_answer(report.status) && board.dropped_proofs() > 0) {
    // As solve() would have said, had it not been stopped.
    std::vector<ReportedWarning> warnings = std::move(report.warnings);
    report = report_of({Status::kError, Reason::kEvidenceRefused}, {});
    report.warnings = std::move(warnings);
  }
  for (const auto line : absl::StrSplit(board.notes(), '\n', absl::SkipEmpty())) {
    report.warnings.push_back({std::string(kWorkerFault), std::string(line)});
  }
  if (!is_answer(report.status)) {
    report.caveat = board.caveat();
    report.hint = board.hint();
    report.dry_searches = board.dry_searches();
  }
  report.statistics = board.total();
  report.slices = board.slices_begun();
  return report;
}

Report carry_out(const Options& options, Supervisor& supervisor) {
  try {
    if (options.is_check()) return check_unsupervised(options);
    check_destinations(options);
    Report report = supervised(options, supervisor);
    if (is_answer(report.status)) write_answer_files(report, options);
    return report;
  } catch (const UsageError& error) {
    return {Status::kUsageError, error.what()};
  } catch (const std::bad_alloc&) {
    return {Status::kMemoryOut};
  } catch (const std::exception& error) {
    return {Status::kError, error.what()};
  }
}

}  // namespace

Report attempt(const Options& options, Supervisor& supervisor) {
  Report report = carry_out(options, supervisor);
  warn_of_destinations(report, options);
  report.system = options.focus.system;
  report.total_seconds = seconds_now() - options.request.start;
  return report;
}

}  // namespace margay

#include "prover/cli/run.h"

#include <absl/strings/str_cat.h>
#include <sys/stat.h>

#include <csignal>
#include <cstring>
#include <filesystem>

#include "prover/cli/certificate_folder.h"
#include "prover/cli/help.h"
#include "prover/cli/jobs.h"
#include "prover/cli/large_stack.h"
#include "prover/cli/output_file.h"
#include "prover/cli/supervisor.h"
#include "prover/cli/transcript.h"
#include "prover/portfolio/clock.h"
#include "trusted/problem/numbers.h"
#include "trusted/verdict/saved_certificate.h"

namespace margay {
namespace {

// What a shell reports for a program that a closed pipe has ended.
constexpr int kClosedPipeExitCode = 128 + SIGPIPE;

std::optional<std::string> text_about_margay(Action action) {
  switch (action) {
    case Action::kHelp:
      return help_text();
    case Action::kHelpAll:
      return full_help_text();
    case Action::kVersion:
      return version_text();
    case Action::kManPage:
      return man_page();
    case Action::kCompletion:
      return bash_completion();
    default:
      return std::nullopt;
  }
}

void check_destinations(const Options& options) {
  check_output_files(options);
  if (!options.certificate_folder.empty()) {
    check_certificate_folder(
        "--lp", options.certificate_folder,
        package_files({.root = options.request.lambdapi_root}, options.request.base));
  }
  if (!options.model_folder.empty()) {
    check_certificate_folder("--model", options.model_folder, model_package_files(""));
  }
}

// The certificate comes last, so that it replaces an earlier one only if the run succeeds.
void write_answer_files(Report& report, const Options& options) {
  const double start = seconds_now();
  for (const auto& [name, file] : options.files) {
    if (report.evidence.texts.contains(name))
      replace_output_file(file, report.evidence.texts.at(name));
  }
  if (is_proof(report.status) && !options.certificate_folder.empty()) {
    write_certificate("--lp", options.certificate_folder,
                      package_files(report.evidence.modules, options.request.base));
  }
  if (is_disproof(report.status) && !options.model_folder.empty()) {
    write_certificate("--model", options.model_folder,
                      model_package_files(report.evidence.model_module));
  }
  report.seconds.writing += seconds_now() - start;
}

// A check has no limits to keep, and a second process would take longer than most checks do.
Report check_unsupervised(const Options& options) {
  Supervisor::release_signals();
  const auto kind =
      options.action == Action::kCheck ? CertificateKind::kProof : CertificateKind::kModel;
  CheckOutcome outcome{};
  on_large_stack([&] { outcome = check_saved(kind, options.certificate, options.problem); });
  return {outcome.status, outcome.message};
}

// As solve() would have said, had it not been stopped.
Report minding_dropped_proofs(Report report, const Board& board) {
  if (is_answer(report.status) || board.dropped_proofs() == 0) return report;
  return report_of({Status::kError, Reason::kEvidenceRefused}, {});
}

Report carry_out(const Options& options, Supervisor& supervisor, Board& board) {
  try {
    if (options.is_check()) return check_unsupervised(options);
    check_destinations(options);
    if (const auto rocq = options.files.find("rocq"); rocq != options.files.end()) {
      if (const auto warning = rocq_name_warning(rocq->second)) board.note("Warning: " + *warning);
    }
    const auto job = [&](const Reply& reply) {
      on_large_stack([&] { do_job(options, board, reply); });
    };
    Report report = minding_dropped_proofs(supervisor.run(job, options.request, board), board);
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

// A complaint is in standard output already, but that may be going where nobody looks.
void complain(const Report& report) {
  if (exit_code_of(report.status) < 2 && report.status != Status::kFailedVerified) return;
  struct stat output {};
  struct stat error {};
  if (fstat(STDOUT_FILENO, &output) == 0 && fstat(STDERR_FILENO, &error) == 0 &&
      output.st_dev == error.st_dev && output.st_ino == error.st_ino) {
    return;
  }
  write_fully(STDERR_FILENO, report.message + (report.message.ends_with('\n') ? "" : "\n"));
}

int run_supervised(std::span<const std::string> arguments, EngineMaker engines,
                   Supervisor& supervisor, double start) {
  Options options;
  try {
    options = parse_options(arguments);
  } catch (const UsageError& error) {
    const Report report{Status::kUsageError, absl::StrCat(error.what(), "\nSee margay --help.")};
    supervisor.print(status_text(report, options));
    complain(report);
    return exit_code_of(report.status);
  }
  if (const auto text = text_about_margay(options.action)) {
    supervisor.print(*text);
    return EXIT_SUCCESS;
  }

  if (isatty(STDOUT_FILENO) == 1) options.printed.emplace("tables");

  options.request.start = start;
  options.request.engines = engines;
  Board board(options.request.cores);
  const Report report = carry_out(options, supervisor, board);
  supervisor.print(status_text(report, options) + details_text(report, options, board));
  complain(report);
  // Scripts take 0 for "proved", unless they asked for nothing but a disproof.
  const bool is_wanted = is_disproof(report.status) && options.request.mode == Mode::kDisprove;
  return is_wanted ? EXIT_SUCCESS : exit_code_of(report.status);
}

}  // namespace

int run_margay(std::span<const std::string> arguments, EngineMaker engines) {
  const double start = seconds_now();
  make_gmp_report_exhausted_memory();
  try {
    Supervisor supervisor;
    return run_supervised(arguments, engines, supervisor, start);
  } catch (const OutputClosed&) {
    return kClosedPipeExitCode;
  } catch (const std::exception& error) {
    write_fully(STDERR_FILENO, absl::StrCat("margay: ", error.what(), "\n"));
    return exit_code_of(Status::kError);
  }
}

}  // namespace margay

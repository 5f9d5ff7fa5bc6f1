#include "prover/cli/run.h"

#include <absl/strings/str_cat.h>

#include <csignal>

#include "prover/cli/batch.h"
#include "prover/cli/help.h"
#include "prover/cli/problem_list.h"
#include "prover/cli/problem_run.h"
#include "prover/portfolio/clock.h"
#include "trusted/problem/numbers.h"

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

int run_supervised(std::span<const std::string> arguments, EngineMaker engines,
                   Supervisor& supervisor, double start) {
  Outlet outlet(supervisor);
  Options options;
  try {
    options = parse_options(arguments);
  } catch (const UsageError& error) {
    options.print_json = mentions_json(arguments);
    outlet.print(printout_of(
        {Status::kUsageError, absl::StrCat(error.what(), "\nSee margay --help.")}, options));
    return outlet.finish(false);
  }
  if (const auto text = text_about_margay(options.action)) {
    supervisor.print(*text);
    return EXIT_SUCCESS;
  }

  if (isatty(STDOUT_FILENO) == 1 && !options.print_json) options.printed.emplace("tables");
  options.request.start = start;
  options.request.engines = engines;
  if (is_batch(options)) {
    run_batch(options, supervisor, outlet);
    return outlet.finish(true);
  }
  run_problem(options, std::nullopt, supervisor, [&](const Printout& one) { outlet.print(one); });
  return outlet.finish(options.goes_goal_by_goal && !options.is_check());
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

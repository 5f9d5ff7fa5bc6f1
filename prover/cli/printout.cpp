#include "prover/cli/printout.h"

#include <absl/strings/str_cat.h>
#include <absl/strings/str_format.h>
#include <sys/stat.h>

#include <algorithm>
#include <map>

#include "prover/cli/json_report.h"
#include "prover/cli/transcript.h"
#include "trusted/tptp/source.h"

namespace margay {
namespace {

bool are_streams_one() {
  struct stat output {};
  struct stat error {};
  return fstat(STDOUT_FILENO, &output) == 0 && fstat(STDERR_FILENO, &error) == 0 &&
         output.st_dev == error.st_dev && output.st_ino == error.st_ino;
}

}  // namespace

Printout printout_of(const Report& report, const Options& options) {
  // Scripts take 0 for "proved", unless they asked for nothing but a disproof.
  const bool is_wanted = is_disproof(report.status) && options.request.mode == Mode::kDisprove;
  Printout printout{
      .name = result_name(options),
      .status = report.status,
      .exit_code = is_wanted ? EXIT_SUCCESS : exit_code_of(report.status),
      .seconds = report.total_seconds,
      .text = options.print_json ? json_report(report, options) : transcript(report, options)};
  if (exit_code_of(report.status) > 1 || report.status == Status::kFailedVerified) {
    printout.complaint = report.message + (report.message.ends_with('\n') ? "" : "\n");
  }
  return printout;
}

// A program counts on a line for each problem, while a person who has stopped a batch wants quiet.
Printout untried_printout(const Options& options) {
  Printout printout = printout_of({Status::kGaveUp, "Not tried.", Reason::kInterrupted}, options);
  printout.was_tried = false;
  if (!options.print_json) printout.text.clear();
  return printout;
}

void Outlet::print(const Printout& printout) {
  supervisor_.print(printout.text);
  // A complaint is in standard output already, but that may be going where nobody looks.
  if (!printout.complaint.empty() && !are_streams_one())
    write_fully(STDERR_FILENO, printout.complaint);
  exit_code_ = std::max(exit_code_, printout.exit_code);
  untried_ += printout.text.empty();
  if (printout.was_tried && isatty(STDERR_FILENO) == 1)
    rows_.push_back({tptp::printable(printout.name), printout.status, printout.seconds});
}

int Outlet::finish(bool has_table) {
  if (untried_ > 0)
    supervisor_.print(absl::StrCat("% Not tried, because of a signal: ", untried_, " more.\n"));
  if (has_table && !rows_.empty()) write_fully(STDERR_FILENO, table());
  return exit_code_;
}

// The names come last, so that neither a long one nor a wide character disturbs the columns.
std::string Outlet::table() const {
  constexpr const char* kRow = "%-18s  %8s  %s\n";
  std::string text = "\n" + absl::StrFormat(kRow, "Status", "Seconds", "Name");
  std::map<Status, size_t> counts;
  for (const Row& row : rows_) {
    absl::StrAppendFormat(&text, kRow, name_of(row.status), absl::StrFormat("%.2f", row.seconds),
                          row.name);
    ++counts[row.status];
  }
  const char* separator = " in all: ";
  absl::StrAppend(&text, rows_.size());
  for (const auto& [status, count] : counts)
    absl::StrAppend(&text, std::exchange(separator, ", "), count, " ",
                    std::string(name_of(status)));
  return text + "\n";
}

}  // namespace margay

#include "prover/cli/transcript.h"

#include <absl/strings/str_cat.h>
#include <absl/strings/str_format.h>

#include "certify/names/shell_word.h"
#include "prover/cli/certificate_folder.h"
#include "prover/cli/output_file.h"
#include "prover/solve/back_ends.h"
#include "trusted/verdict/szs_text.h"

namespace margay {
namespace {

std::string szs_name(const Options& options) {
  return margay::szs_name(options.problem.empty() ? options.certificate : options.problem);
}

std::string szs_output(const char* form, const std::string& body, const Options& options) {
  const std::string tail = absl::StrCat(form, " for ", szs_name(options), "\n");
  return absl::StrCat("% SZS output start ", tail, body, body.ends_with('\n') ? "" : "\n",
                      "% SZS output end ", tail);
}

std::string statistics_text(const Board& board, const RuleCounts& used) {
  const Statistics total = board.total();
  std::string text = absl::StrFormat(
      "%% Slices: %d\n%% Clauses: generated %d, processed %d, activated %d, skipped %d\n",
      board.slices_begun(), total.generated, total.processed, total.activated, total.skipped);
  for (size_t i = 0; i < kRuleCount; ++i) {
    const auto rule = static_cast<Rule>(i);
    absl::StrAppendFormat(&text, "%% Rule %-10s fired %10d  used %5d\n", name_of(rule),
                          total.fired[rule], used[rule]);
  }
  return text;
}

// `check` is the option that checks what ends in `last_file`.
std::string certificate_advice(bool is_written, const std::string& folder, const char* check,
                               const std::string& last_file) {
  if (folder.empty()) return "";
  if (is_written) {
    return absl::StrCat("Check it with: margay ", check, " ", as_shell_word(folder),
                        "   or: lambdapi check ",
                        as_shell_word(folder + (folder.ends_with('/') ? "" : "/") + last_file));
  }
  if (!holds_certificate(folder, last_file)) return "";
  return absl::StrCat("The certificate in ", folder, " is from an earlier run, not from this one.");
}

// After a failure, its own message tells what has become of the files.
std::string stale_file_warnings(const Report& report, const Options& options) {
  std::string text;
  if (report.status >= Status::kUsageError) return text;
  for (const auto& [name, file] : options.files) {
    if (report.evidence.texts.contains(name) || !holds_earlier_output(file)) continue;
    absl::StrAppend(&text, "Warning: ", file, " is from an earlier run, not from this one.\n");
  }
  return text;
}

template <typename SomeBackEnd>
std::string printed_texts(std::span<const SomeBackEnd> table, const Report& report,
                          const Options& options) {
  std::string text;
  for (const SomeBackEnd& back_end : table) {
    if (!options.printed.contains(back_end.name)) continue;
    // The explanation of a model begins with its tables.
    if (back_end.name == "tables" && options.printed.contains("explain")) continue;
    const std::string& body = report.evidence.texts.at(std::string(back_end.name));
    text += back_end.szs_form ? szs_output(back_end.szs_form, body, options) : as_comments(body);
  }
  return text;
}

}  // namespace

std::string status_text(const Report& report, const Options& options) {
  return status_text(report.status, szs_name(options), report.message);
}

std::string details_text(const Report& report, const Options& options, const Board& board) {
  std::string text = as_comments(board.notes());
  if (!is_answer(report.status)) text += as_comments(board.caveat());
  if (report.evidence.texts.contains(kEmbeddingText))
    text += report.evidence.texts.at(kEmbeddingText);
  if (!report.answer.empty()) {
    text +=
        as_comments(absl::StrCat("SZS answers Tuple ", report.answer, " for ", szs_name(options)));
  }
  if (is_answer(report.status)) {
    text += is_proof(report.status) ? printed_texts(back_ends(), report, options)
                                    : printed_texts(model_back_ends(), report, options);
    absl::StrAppendFormat(&text, "%% Strategy: %s\n", report.evidence.strategy);
    absl::StrAppendFormat(&text, "%% Seconds: reading %.4f, search %.4f, writing %.4f\n",
                          report.seconds.reading, report.seconds.search, report.seconds.writing);
    if (options.request.check) {
      absl::StrAppendFormat(&text, "%% Seconds of checking: %.4f\n", report.seconds.checking);
    }
  }
  if (options.print_statistics) text += statistics_text(board, report.evidence.used);
  text += as_comments(stale_file_warnings(report, options));
  text += as_comments(certificate_advice(is_proof(report.status), options.certificate_folder,
                                         "--check", "proof.lp"));
  text += as_comments(certificate_advice(is_disproof(report.status), options.model_folder,
                                         "--check-model", "model.lp"));
  return text;
}

}  // namespace margay

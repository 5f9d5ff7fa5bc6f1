#include "prover/cli/transcript.h"

#include <absl/strings/str_cat.h>
#include <absl/strings/str_format.h>
#include <absl/strings/str_join.h>

#include <algorithm>

#include "certify/names/shell_word.h"
#include "prover/cli/answer_report.h"
#include "prover/cli/reasons.h"
#include "prover/solve/back_ends.h"
#include "trusted/verdict/szs_text.h"

namespace margay {
namespace {

std::string szs_output(const char* form, const std::string& body, const Options& options) {
  const std::string tail = absl::StrCat(form, " for ", result_name(options), "\n");
  return absl::StrCat("% SZS output start ", tail, body, body.ends_with('\n') ? "" : "\n",
                      "% SZS output end ", tail);
}

std::string statistics_text(const Report& report) {
  const Statistics& total = report.statistics;
  std::string text = absl::StrFormat(
      "%% Slices: %d\n%% Clauses: generated %d, processed %d, activated %d, skipped %d\n",
      report.slices, total.generated, total.processed, total.activated, total.skipped);
  for (size_t i = 0; i < kRuleCount; ++i) {
    const auto rule = static_cast<Rule>(i);
    absl::StrAppendFormat(&text, "%% Rule %-10s fired %10d  used %5d\n", name_of(rule),
                          total.fired[rule], report.evidence.used[rule]);
  }
  return text;
}

// `check` is the option that checks what `option` writes, which ends in `last_file`.
std::string certificate_advice(const Report& report, const char* option, const char* check,
                               const std::string& last_file) {
  if (!report.written.contains(option)) return "";
  const std::string& folder = report.written.at(option);
  return as_comments(absl::StrCat(
      "Check it with: margay ", check, " ", as_shell_word(folder), "   or: lambdapi check ",
      as_shell_word(folder + (folder.ends_with('/') ? "" : "/") + last_file)));
}

std::string certificate_advice(const Report& report) {
  return certificate_advice(report, "lp", "--check", "proof.lp") +
         certificate_advice(report, "model", "--check-model", "model.lp");
}

std::string warning_lines(const Report& report) {
  std::string text;
  for (const auto& [code, warning] : report.warnings) {
    const bool is_remark = code == kWorkerFault || code == kStaleCertificate || code == kCutShort;
    text += as_comments(is_remark ? warning : "Warning: " + warning);
  }
  return text;
}

std::string systems_line(const char* heading, const std::vector<std::string>& systems) {
  return absl::StrCat(heading, ": [", absl::StrJoin(systems, ", "), "]\n");
}

std::string systems_text(const SystemsReport& systems) {
  std::string text =
      systems_line("Weakest systems", systems.weakest) +
      systems_line("Strongest systems with a countermodel", systems.strongest_failing);
  if (!systems.undecided.empty()) text += systems_line("Undecided systems", systems.undecided);
  text = as_comments(text);
  for (const Report& report : systems.evidence) {
    const bool is_model = is_disproof(report.status);
    if (is_model && std::ranges::count(systems.just_below, report.system) == 0) continue;
    text += as_comments(absl::StrCat("\n", is_model ? "It fails in " : "It holds in ",
                                     report.system, ". ", report.message));
    for (const auto& [name, body] : report.evidence.texts) text += as_comments(body);
    text += certificate_advice(report);
  }
  return text;
}

std::string proof_texts(const Evidence& evidence, const Options& options) {
  std::string text;
  for (const BackEnd& back_end : back_ends()) {
    if (!options.printed.contains(back_end.name)) continue;
    const std::string& body = evidence.texts.at(std::string(back_end.name));
    text += back_end.szs_form ? szs_output(back_end.szs_form, body, options) : as_comments(body);
  }
  return text;
}

std::string listed(std::span<const std::string> values) {
  constexpr size_t kMostListed = 60;
  return absl::StrJoin(values.first(std::min(values.size(), kMostListed)), ", ") +
         (values.size() > kMostListed ? ", ..." : "");
}

std::string failing_line(const Evidence& evidence) {
  if (evidence.failing_values.empty()) return "";
  return as_comments("Counterexample: " + listed(evidence.failing_values));
}

std::string model_texts(const Evidence& evidence, const Options& options) {
  std::string text;
  for (const ModelBackEnd& back_end : model_back_ends()) {
    if (!options.printed.contains(back_end.name)) continue;
    // The explanation of a model begins with its tables.
    if (back_end.name == "tables" && options.printed.contains("explain")) continue;
    const std::string& body = evidence.texts.at(std::string(back_end.name));
    text += back_end.is_comment
                ? as_comments(body)
                : szs_output(evidence.is_by_definitions ? "Model" : "FiniteModel", body, options);
  }
  return text;
}

std::string further_models_text(const Report& report, const Options& options) {
  if (options.request.most_models == 1 || report.evidence.is_by_definitions) return "";
  std::string text;
  size_t count = 1;
  for (const Evidence& model : report.further.models)
    absl::StrAppend(&text, "% Model ", ++count, ":\n", failing_line(model),
                    model_texts(model, options));
  const char* others = report.further.are_all
                           ? "The finder has no other, up to isomorphism and within the sizes."
                       : count < options.request.most_models ? "The search for more was cut short."
                                                             : "There may be more.";
  return absl::StrCat(text, "% Models: ", count, ". ", others, "\n");
}

std::string reason_lines(const Report& report, const Options& options) {
  const std::optional<WhyNot> why = why_not(report, options);
  if (!why) return "";
  std::string text = why->cause == report.message ? "" : as_comments(why->cause);
  for (const std::string& finding : why->findings) text += as_comments(finding);
  if (!report.hint.doubt.empty()) {
    text += as_comments(absl::StrCat("Unconfirmed counterexample: ", listed(report.hint.values),
                                     "\nIt is only a hint, since ", report.hint.doubt, "."));
  }
  for (const std::string& advice : why->advice) text += as_comments(advice);
  return text;
}

}  // namespace

std::string result_name(const Options& options) {
  const std::string name =
      szs_name(options.problem.empty() ? options.certificate : options.problem);
  return options.focus.goal ? name + ":" + without_szs_words(*options.focus.goal) : name;
}

std::string transcript(const Report& report, const Options& options) {
  std::string text = status_text(report.status, result_name(options), report.message) +
                     failing_line(report.evidence) + warning_lines(report) +
                     reason_lines(report, options) + as_comments(report.caveat);
  for (const TermValue& value : report.values)
    text += as_comments(absl::StrCat(value.meaning.name, " has the value ", value.text));
  if (report.evidence.texts.contains(kEmbeddingText))
    text += report.evidence.texts.at(kEmbeddingText);
  text += tuple_line(report.witnesses, result_name(options));
  if (is_answer(report.status)) {
    text += is_proof(report.status)
                ? proof_texts(report.evidence, options)
                : model_texts(report.evidence, options) + further_models_text(report, options);
    // Released callers take the first SZS output for the proof.
    text += bindings_block(report.witnesses, result_name(options));
    absl::StrAppendFormat(&text, "%% Strategy: %s\n", report.evidence.strategy);
    absl::StrAppendFormat(&text, "%% Seconds: reading %.4f, search %.4f, writing %.4f\n",
                          report.seconds.reading, report.seconds.search, report.seconds.writing);
    if (options.request.check) {
      absl::StrAppendFormat(&text, "%% Seconds of checking: %.4f\n", report.seconds.checking);
    }
  }
  if (options.print_statistics) text += statistics_text(report);
  text += certificate_advice(report);
  if (report.systems) text += systems_text(*report.systems);
  return text;
}

}  // namespace margay

#include "prover/cli/report.h"

#include <absl/strings/str_cat.h>
#include <absl/strings/str_join.h>

#include <utility>
#include <vector>

#include "certify/tstp/lines.h"
#include "prover/cli/answer_report.h"

namespace margay {
namespace {

std::string explanation_of(const Result& result) {
  if (is_proof(result.status)) {
    return result.checked ? "Every step of the proof has passed the built-in checker."
                          : "The proof has not been checked, because of --no-check.";
  }
  if (is_disproof(result.status)) {
    if (result.checked && result.evidence.is_by_definitions)
      return "A model by definitions has passed the built-in checker.";
    return result.checked ? "A finite model has passed the built-in checker."
                          : "The model has not been checked, because of --no-check.";
  }
  switch (result.reason) {
    case Reason::kNoModelFinder:
      return "The model finder does not handle " + result.detail + ".";
    case Reason::kEvidenceRefused:
      return "internal error: no answer that was found has passed the check";
    case Reason::kWorkersDied:
      return "internal error: " + result.detail;
    default:
      return result.detail;
  }
}

// Nothing if there are no names, unless `is_always_shown`.
std::string names_line(const char* heading, const std::vector<const Formula*>& premises,
                       bool is_always_shown = false) {
  if (premises.empty() && !is_always_shown) return "";
  std::vector<std::string> names;
  for (const Formula* premise : premises) names.push_back(tstp_formula_name(*premise));
  return absl::StrCat("\n", heading, ": [", absl::StrJoin(names, ", "), "]");
}

std::string core_lines(const std::vector<const Formula*>& core) {
  std::vector<const Formula*> embedded = core;
  std::erase_if(embedded, [](const Formula* premise) { return !premise->file.empty(); });
  return names_line("Core", core, true) + names_line("From the embedding", embedded);
}

std::string need_lines(const Result& result) {
  std::vector<const Formula*> necessary;
  std::vector<const Formula*> needed;
  for (const Need& need : result.needs)
    (need.is_necessary ? necessary : needed).push_back(need.premise);
  return names_line("Necessary", necessary) + names_line("Needed in this core", needed) +
         (result.needs.size() == result.core.size() ? "\nThe core is minimal." : "");
}

std::vector<ReportedPremise> reported_core(Result& result, const Options& options) {
  std::vector<ReportedPremise> core;
  auto need = result.needs.begin();
  for (const Formula* premise : result.core) {
    core.push_back({premise->name, premise->file.empty()});
    if (need == result.needs.end() || need->premise != premise) continue;
    core.back().is_needed = true;
    core.back().is_necessary = need->is_necessary;
    if (!options.model_folder.empty()) core.back().model_module = std::move(need->model_module);
    ++need;
  }
  return core;
}

}  // namespace

std::vector<ReportedWarning> reported(std::span<const Warning> warnings) {
  std::vector<ReportedWarning> kept;
  for (const Warning& warning : warnings) {
    if (warning.code != kWorkerFault) kept.push_back({std::string(warning.code), warning.text});
  }
  return kept;
}

Report report_of(Result result, const Options& options) {
  std::string message = explanation_of(result);
  if (options.print_core && is_proof(result.status)) message += core_lines(result.core);
  if (options.request.minimize && is_proof(result.status)) message += need_lines(result);
  message += answers_remark(result.witnesses, result.checked.has_value());
  if (options.certificate_folder.empty()) result.evidence.modules = {};
  if (options.model_folder.empty()) result.evidence.model_module = {};
  for (Evidence& model : result.further.models) {
    if (options.model_folder.empty()) model.model_module = {};
  }
  return {.status = result.status,
          .message = std::move(message),
          .reason = result.reason,
          .fault = std::move(result.fault),
          .warnings = reported(result.warnings),
          .is_checked = result.checked.has_value(),
          .evidence = std::move(result.evidence),
          .core = reported_core(result, options),
          .witnesses = std::move(result.witnesses),
          .further = std::move(result.further),
          .seconds = result.seconds};
}

Report report_of(const InputFailure& failure) {
  return {.status = failure.status(), .message = failure.what(), .fault = failure.fault()};
}

}  // namespace margay

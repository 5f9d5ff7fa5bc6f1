#include "prover/cli/report.h"

#include <absl/strings/str_cat.h>
#include <absl/strings/str_join.h>

#include <utility>
#include <vector>

#include "certify/tstp/lines.h"

namespace margay {
namespace {

std::string explanation_of(const Result& result) {
  if (is_proof(result.status)) {
    return result.checked ? "Every step of the proof has passed the built-in checker."
                          : "The proof has not been checked, because of --no-check.";
  }
  if (is_disproof(result.status)) {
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

std::string core_lines(const std::vector<const Formula*>& core) {
  std::vector<std::string> all;
  std::vector<std::string> embedded;
  for (const Formula* premise : core) {
    all.push_back(tstp_formula_name(*premise));
    if (premise->file.empty()) embedded.push_back(all.back());
  }
  std::string line = absl::StrCat("\nCore: [", absl::StrJoin(all, ", "), "]");
  if (embedded.empty()) return line;
  return absl::StrCat(line, "\nFrom the embedding: [", absl::StrJoin(embedded, ", "), "]");
}

const char* witnesses_line(const Result& result) {
  switch (result.witnesses.state) {
    case Witnesses::State::kNotAsked:
      break;
    case Witnesses::State::kNoQuestion:
      return "\nNo answer: that needs one conjecture, which starts with ? [...].";
    case Witnesses::State::kStillSought:
      return "\nNo answer: the search for witnesses was cut short.";
    case Witnesses::State::kNotFound:
      return "\nNo answer: no witnesses were found and proved within the limits.";
    case Witnesses::State::kFound:
      if (result.checked) return "\nThe answer has been proved and checked too.";
  }
  return "";
}

}  // namespace

Report report_of(Result result, const Options& options) {
  std::string message = explanation_of(result);
  for (const Warning& warning : result.warnings) {
    if (warning.code == kContradictoryAxioms) message += "\nWarning: " + warning.text;
  }
  if (options.print_core && is_proof(result.status)) message += core_lines(result.core);
  message += witnesses_line(result);
  if (options.certificate_folder.empty()) result.evidence.modules = {};
  if (options.model_folder.empty()) result.evidence.model_module = {};
  return {result.status, std::move(message), std::move(result.evidence),
          std::move(result.witnesses.tuple), result.seconds};
}

}  // namespace margay

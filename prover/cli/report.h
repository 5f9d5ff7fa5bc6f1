// The outcome of a run, as it travels from the process that found it to the one that prints it.
#pragma once

#include <map>
#include <optional>
#include <span>
#include <string>
#include <tuple>
#include <vector>

#include "prover/cli/options.h"
#include "prover/portfolio/wire.h"
#include "prover/solve/result.h"
#include "prover/solve/term_value.h"

namespace margay {

// Among the texts of a report, the one that --embed asks for.
constexpr const char* kEmbeddingText = "embedding";

// The codes of the warnings that the command line adds.
inline constexpr const char* kRocqFileName = "rocq-file-name";
inline constexpr const char* kStaleFile = "stale-file";
inline constexpr const char* kStaleCertificate = "stale-certificate";
inline constexpr const char* kCutShort = "cut-short";
inline constexpr const char* kSystemFailed = "system-failed";

struct ReportedWarning {
  std::string code;
  std::string text;

  static auto fields(auto& self) { return std::tie(self.code, self.text); }
};

// Of the core.
struct ReportedPremise {
  std::string name;
  bool is_from_embedding = false;
  bool is_needed = false;  // See Need.
  bool is_necessary = false;
  std::string model_module;

  static auto fields(auto& self) {
    return std::tie(self.name, self.is_from_embedding, self.is_needed, self.is_necessary,
                    self.model_module);
  }
};

// What must be known of a problem to run it more than once.
struct Survey {
  std::vector<std::string> goals;
  bool has_systems = false;
  SourceTexts texts;

  static auto fields(auto& self) { return std::tie(self.goals, self.has_systems, self.texts); }
};

struct Report;

// What --weakest has found. Systems go by their names.
struct SystemsReport {
  std::vector<std::string> weakest;
  std::vector<std::string> strongest_failing;
  std::vector<std::string> undecided;
  std::vector<std::string> just_below;
  std::vector<Report> evidence;  // For those of the first two kinds, and of the last.
};

struct Report {
  Status status = Status::kError;
  std::string message;  // Why, or what the status is to be taken to mean.
  Reason reason = Reason::kNone;
  InputFault fault;
  std::vector<ReportedWarning> warnings;
  bool is_checked = false;
  Evidence evidence;
  std::vector<ReportedPremise> core;
  Witnesses witnesses;
  FurtherModels further;
  Timings seconds;
  Survey survey;

  static auto fields(auto& self) {
    return std::tie(self.status, self.message, self.reason, self.fault.cause, self.fault.file,
                    self.fault.line, self.fault.column, self.warnings, self.is_checked,
                    self.evidence, self.core, self.witnesses, self.further, self.seconds,
                    self.survey);
  }

  // The supervising process adds the rest.
  std::string system;  // If the modal system is not the problem's own.
  std::string caveat;
  HintText hint;
  size_t dry_searches = 0;
  Statistics statistics;
  size_t slices = 0;
  double total_seconds = 0;
  std::map<std::string, std::string> written;  // Paths, by the name of the option.
  std::vector<TermValue> values;
  std::optional<SystemsReport> systems;
};

std::vector<ReportedWarning> reported(std::span<const Warning> warnings);

// Leaves out the faults of workers, which are on the board.
Report report_of(Result result, const Options& options);

Report report_of(const InputFailure& failure);

}  // namespace margay

// The outcome of a run, as it travels from the process that found it to the one that prints it.
#pragma once

#include <cstdint>
#include <map>
#include <string>
#include <string_view>
#include <vector>

#include "certify/lambdapi/proof_module.h"
#include "kernel/rule.h"

namespace margay {

// Named as in the SZS ontology.
enum class Status : uint8_t {
  kTheorem,
  kUnsatisfiable,
  kCounterSatisfiable,
  kSatisfiable,
  kSuccess,
  kTimeout,
  kGaveUp,
  kMemoryOut,
  kInappropriate,
  kFailedVerified,
  kSyntaxError,
  kTypeError,
  kInputError,
  kUsageError,
  kError,
};

std::string_view name_of(Status status);
int exit_code_of(Status status);

// Among the texts of a report, the one that --embed asks for.
constexpr const char* kEmbeddingText = "embedding";

struct Timings {
  double reading = 0;
  double search = 0;
  double writing = 0;
  double checking = 0;
};

struct Report {
  Status status = Status::kError;
  std::string message;  // Why, or what the status is to be taken to mean.

  // Of a proof or a model. It has only the texts that were asked for.
  std::string strategy;
  std::map<std::string, std::string> texts;  // By the name of the back end.
  LambdapiModules modules;
  std::string model_module;
  std::vector<uint32_t> premises;  // Those used, by their places among the problem's formulas.
  std::string answer;              // To a question.
  RuleCounts used;
  Timings seconds;

  bool is_proof() const { return status == Status::kTheorem || status == Status::kUnsatisfiable; }
  bool is_disproof() const {
    return status == Status::kCounterSatisfiable || status == Status::kSatisfiable;
  }
  bool is_answer() const { return is_proof() || is_disproof(); }
};

// Only for a pipe between two processes of one run.
std::string encode_report(const Report& report);
Report decode_report(std::string_view bytes);

}  // namespace margay

// What solve() has found, as data.
#pragma once

#include <cstdint>
#include <map>
#include <optional>
#include <string>
#include <tuple>
#include <vector>

#include "certify/lambdapi/proof_module.h"
#include "certify/tables/model_data.h"
#include "prover/engine/statistics.h"
#include "prover/solve/witnesses.h"
#include "trusted/verdict/checked_answer.h"

namespace margay {

// Of a proof or a model.
struct Evidence {
  std::string strategy;                      // That finds it again.
  LambdapiModules modules;                   // The certificate of a proof,
  std::string model_module;                  // or that of a model.
  std::map<std::string, std::string> texts;  // By the name of the back end.
  RuleCounts used;
  ModelData model;                          // If the request wants it.
  bool is_by_definitions = false;           // Of a model, which is otherwise finite.
  std::vector<std::string> failing_values;  // Such as `N = 1`.

  static auto fields(auto& self) {
    return std::tie(self.strategy, self.modules.problem, self.modules.proof, self.modules.theorem,
                    self.modules.root, self.modules.has_numbers, self.model_module, self.texts,
                    self.used, self.model, self.is_by_definitions, self.failing_values);
  }
};

struct Timings {
  double reading = 0;
  double search = 0;
  double writing = 0;
  double checking = 0;
};

// Why there is neither a proof nor a model.
enum class Reason : uint8_t {
  kNone,
  kTimeLimit,
  kMemoryLimit,
  kStrategiesExhausted,
  kNoModelFinder,  // For what `detail` names.
  kUnwritable,     // A back end that was asked for cannot serve the problem; `detail` says why.
  kEvidenceRefused,
  kWorkersDied,
  kOpenObligation,  // `detail` shows its place.
  kInterrupted,     // By a signal, which only a front end can tell.
};

// A premise of a core, without which the rest of the core has a countermodel.
struct Need {
  const Formula* premise = nullptr;
  bool is_necessary = false;  // All the other premises of the problem have one too,
  std::string model_module;   // and this is its certificate.
};

// Beyond the first, if the request asks for several. Each has passed the check.
struct FurtherModels {
  std::vector<Evidence> models;
  bool are_all = false;  // Within the bounds on sizes, each other one is isomorphic to a given one.

  static auto fields(auto& self) { return std::tie(self.models, self.are_all); }
};

// The codes of the warnings that solve() adds to the problem's own.
inline constexpr std::string_view kContradictoryAxioms = "contradictory-axioms";
inline constexpr std::string_view kNotFinite = "not-finite";
inline constexpr std::string_view kWorkerFault = "worker-fault";
inline constexpr std::string_view kUnprovedLemmas = "unproved-lemmas";

// It points into the problem.
struct Result {
  Status status = Status::kGaveUp;
  Reason reason = Reason::kNone;
  std::string detail;
  InputFault fault;                      // The place of an obligation that was not proved.
  std::optional<CheckedAnswer> checked;  // Every answer has it, unless the request says otherwise.
  Evidence evidence;
  std::vector<const Formula*> core;  // The premises that a proof uses, in order.
  std::vector<Need> needs;           // In that order.
  Witnesses witnesses;
  FurtherModels further;
  std::vector<Warning> warnings;
  Timings seconds;
  Statistics statistics;  // Of the first search.
};

}  // namespace margay

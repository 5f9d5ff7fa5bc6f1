// What a slice runs: a strategy goes in, and an answer comes out.
#pragma once

#include <memory>
#include <span>
#include <string>
#include <variant>

#include <functional>
#include "kernel/clause.h"
#include "kernel/defined_model.h"
#include "kernel/input_formula.h"
#include "kernel/model.h"
#include "prover/engine/legacy.h"
#include "prover/engine/size_bounds.h"
#include "prover/engine/statistics.h"
#include "prover/strategy/strategy.h"

namespace margay {

struct Hint;
class PremisePool;
struct RankedPremise;

struct Task {
  const Problem& problem;
  Terms& terms;
  std::span<const InputFormula> input;  // The problem's formulas, at types without variables.
  SizeBounds size_bounds;
  // Is shown a candidate before its proof, which may outlast the slice; and null if it was wrong.
  std::function<void(const Hint*)> on_candidate = [](const Hint*) {};
  PremisePool* pool = nullptr;  // What `input` is made of, if that has been ranked already.
  std::span<const RankedPremise> reserve;        // What a search may add to `input`.
  std::span<const Legacy> legacies;              // Of the strategy's sources.
  std::function<void(const Legacy&)> on_legacy;  // If anyone wants this search's own.
};

struct NoAnswer {};

struct Refutation {
  const Clauses& clauses;
  const Clause* empty_clause;
};

// A model of the premises in which the conjecture, if there is one, is false.
struct Disproof {
  Model& model;
  Terms& terms;
};

// The same for a model by definitions.
struct DefinedDisproof {
  const ModelProof& proof;
  const Valuation& valuation;
};

// No answer, but values that look like a counterexample.
struct Hint {
  const Valuation& valuation;
  std::string doubt;  // Why they are not confirmed.
};

using Answer = std::variant<NoAnswer, Refutation, Disproof, DefinedDisproof, Hint>;

// An engine is deterministic: it reads no clock, and whoever wants a time limit stops the process.
// Its answer lives as long as it does. Tearing it down can take long, so a worker never does.
class Engine {
 public:
  virtual ~Engine() = default;

  // To be called once.
  virtual Answer run() = 0;
  // After a finite model: another, which is isomorphic to none before it. The earlier answer ends.
  virtual Answer run_on() { return NoAnswer{}; }
};

// The engine refers to all three arguments.
using EngineMaker = std::unique_ptr<Engine> (*)(const Task&, const Strategy&, Statistics&);

}  // namespace margay

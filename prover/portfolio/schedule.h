// Which strategies to run on a problem, in what order and for how long.
#pragma once

#include <cstddef>
#include <cstdint>
#include <span>
#include <vector>

#include "kernel/input_formula.h"
#include "prover/portfolio/problem_class.h"
#include "prover/strategy/strategy.h"

namespace margay {

struct Slice {
  Strategy strategy;
  double seconds;
  size_t promised_bytes = 0;  // Of virtual memory, to a search that others have crowded out.
};

// Which answers are looked for.
enum class Mode : uint8_t { kProve, kDisprove, kBoth };

// The kinds of model that a problem may have.
struct Disprovers {
  bool finite = true;
  bool definitions = false;
  bool term_models = false;  // Those by definitions in which further sorts are datatypes.
};

// The slices add up to `core_seconds`.
std::vector<Slice> schedule_for(std::span<const InputFormula> input, double core_seconds, Mode mode,
                                Theories theories = {}, Disprovers disprovers = {});

// The same for the embedding of a modal problem: it adds the tableau, and gives the finder longer.
std::vector<Slice> modal_schedule_for(std::span<const InputFormula> input, double core_seconds,
                                      Mode mode, Theories theories, Disprovers disprovers = {});

}  // namespace margay

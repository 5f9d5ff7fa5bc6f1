// What one slice takes of a pool: the premises at the top of a ranking, and then instances of
// those alone.
#pragma once

#include <cstdint>
#include <span>
#include <vector>

#include "kernel/input_formula.h"
#include "prover/engine/legacy.h"
#include "prover/selection/premise_pool.h"

namespace margay {

struct RankedPremise {
  const Formula* formula = nullptr;
  uint8_t rank = 0;  // As in InputFormula.
};

struct SelectedInput {
  std::vector<InputFormula> input;  // In the order of the problem.
  std::vector<RankedPremise> reserve;
};

// Whether the strategy starts from anything but input_formulas().
bool selects_input(const Strategy& strategy);
bool needs_ranking(const Strategy& strategy);

// `whole` holds the pool's monomorphic formulas, and perhaps others, which all stay.
SelectedInput select_input(Terms& terms, std::span<const InputFormula> whole, PremisePool& pool,
                           std::span<const Legacy> legacies, const Strategy& strategy);

}  // namespace margay

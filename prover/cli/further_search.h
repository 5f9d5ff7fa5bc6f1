// Searches that follow the first proof, on some of the premises, in the time that it has left.
#pragma once

#include <absl/functional/function_ref.h>

#include <cstdint>
#include <optional>
#include <span>
#include <string>
#include <vector>

#include "prover/cli/options.h"
#include "prover/cli/report.h"
#include "prover/engine/engine.h"
#include "prover/portfolio/portfolio.h"

namespace margay {

class FurtherSearch {
 public:
  FurtherSearch(const Options& options, const Task& task, EngineMaker engines,
                const Resources& resources);

  const Options& options() const { return options_; }
  Problem& problem() const { return task_.problem; }
  Terms& terms() const { return task_.terms; }
  double seconds_left() const;

  // The conjecture, what the language assumes, and these of the problem's formulas.
  std::vector<InputFormula> input_with(std::span<const uint32_t> premises) const;

  // Runs `work` on the schedule for `input`, and returns what a worker has sent, if any has.
  std::optional<std::string> run(std::span<const InputFormula> input, double seconds,
                                 Work work) const;

  // For a worker: calls `use` on a refutation of `input`, if the strategy finds one.
  void refute(std::span<const InputFormula> input, const Strategy& strategy, Lane& lane,
              absl::FunctionRef<void(const Refutation&)> use) const;

 private:
  const Options& options_;
  Task task_;
  EngineMaker engines_;
  Resources resources_;
};

}  // namespace margay

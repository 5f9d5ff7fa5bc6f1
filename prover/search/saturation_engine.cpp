#include "prover/search/saturation_engine.h"

#include <optional>
#include <vector>

#include "prover/preprocess/arithmetic_laws.h"
#include "prover/preprocess/preprocess.h"
#include "prover/search/saturation.h"

namespace margay {
namespace {

class SaturationEngine : public Engine {
 public:
  SaturationEngine(const Task& task, const Strategy& strategy, Statistics& statistics)
      : input_(task.input),
        strategy_(strategy),
        clauses_(task.terms, statistics.fired),
        context_(clauses_, {.depth = strategy.unify_depth,
                            .unifiers = strategy.unifiers,
                            .extensional_constraints = strategy.constraints,
                            .keep_flex_flex = strategy.flex_flex,
                            .keep_unfinished = strategy.postpone}),
        saturation_(context_, strategy, statistics) {
    context_.redexes_per_step = strategy.redexes;
    context_.matches_per_subsumption = strategy.matches;
    if (task.problem.number_types.empty()) return;
    arithmetic_.emplace(context_, task.problem);
    if (strategy.evaluate) context_.arithmetic = &*arithmetic_;
    input_with_laws_ = arithmetic_laws(task.terms, *arithmetic_, strategy.laws);
    input_with_laws_.insert(input_with_laws_.begin(), input_.begin(), input_.end());
    input_ = input_with_laws_;
  }

  Answer run() override {
    const Clause* empty_clause = saturation_.refute(preprocess(context_, input_, strategy_));
    if (empty_clause == nullptr) return NoAnswer{};
    return Refutation{clauses_, empty_clause};
  }

 private:
  std::span<const InputFormula> input_;
  const Strategy& strategy_;
  Clauses clauses_;
  Context context_;
  Saturation saturation_;
  std::optional<Arithmetic> arithmetic_;
  std::vector<InputFormula> input_with_laws_;
};

}  // namespace

std::unique_ptr<Engine> make_saturation_engine(const Task& task, const Strategy& strategy,
                                               Statistics& statistics) {
  return std::make_unique<SaturationEngine>(task, strategy, statistics);
}

}  // namespace margay

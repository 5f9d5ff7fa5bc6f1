#include "prover/search/saturation_engine.h"

#include <algorithm>
#include <optional>
#include <vector>

#include "prover/preprocess/arithmetic_laws.h"
#include "prover/preprocess/instances.h"
#include "prover/preprocess/preprocess.h"
#include "prover/search/saturation.h"

namespace margay {
namespace {

bool is_type_instance(const InputFormula& formula) { return !formula.type_arguments.empty(); }

// The task's input, with other instances of its polymorphic formulas if the strategy wants them.
std::vector<InputFormula> input_for(const Task& task, const Strategy& strategy) {
  std::vector<InputFormula> input(task.input.begin(), task.input.end());
  const InstanceLimits limits{static_cast<size_t>(strategy.type_rounds),
                              static_cast<size_t>(strategy.type_instances),
                              static_cast<size_t>(strategy.type_variety)};
  if (limits == InstanceLimits() || !is_polymorphic(task.problem)) return input;
  std::erase_if(input, is_type_instance);
  std::vector<InputFormula> instances = input_formulas(task.problem, task.terms, limits);
  std::erase_if(instances, [&](const InputFormula& formula) {
    return !is_type_instance(formula) || !task.may_use(*formula.source);
  });
  input.insert(input.begin(), instances.begin(), instances.end());
  return input;
}

class SaturationEngine : public Engine {
 public:
  SaturationEngine(const Task& task, const Strategy& strategy, Statistics& statistics,
                   SearchLog* log)
      : input_(input_for(task, strategy)),
        strategy_(strategy),
        clauses_(task.terms, statistics.fired),
        context_(clauses_, {.depth = strategy.unify_depth,
                            .unifiers = strategy.unifiers,
                            .extensional_constraints = strategy.constraints,
                            .keep_flex_flex = strategy.flex_flex,
                            .keep_unfinished = strategy.postpone,
                            .lambda_free = strategy.lambda_free}),
        saturation_(context_, strategy, statistics, log) {
    context_.redexes_per_step = strategy.redexes;
    context_.matches_per_subsumption = strategy.matches;
    if (task.problem.number_types.empty()) return;
    arithmetic_.emplace(context_, task.problem);
    if (strategy.evaluate) context_.arithmetic = &*arithmetic_;
    const std::vector<InputFormula> laws = arithmetic_laws(task.terms, *arithmetic_, strategy.laws);
    input_.insert(input_.end(), laws.begin(), laws.end());
  }

  Answer run() override {
    const Clause* empty_clause = saturation_.refute(preprocess(context_, input_, strategy_));
    if (empty_clause == nullptr) return NoAnswer{};
    return Refutation{clauses_, empty_clause};
  }

 private:
  std::vector<InputFormula> input_;
  const Strategy& strategy_;
  Clauses clauses_;
  Context context_;
  Saturation saturation_;
  std::optional<Arithmetic> arithmetic_;
};

}  // namespace

std::unique_ptr<Engine> make_saturation_engine(const Task& task, const Strategy& strategy,
                                               Statistics& statistics) {
  return std::make_unique<SaturationEngine>(task, strategy, statistics, nullptr);
}

std::unique_ptr<Engine> make_logging_engine(const Task& task, const Strategy& strategy,
                                            Statistics& statistics, SearchLog& log) {
  return std::make_unique<SaturationEngine>(task, strategy, statistics, &log);
}

}  // namespace margay

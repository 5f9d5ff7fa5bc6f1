#include "prover/search/saturation_engine.h"

#include <optional>
#include <vector>

#include "prover/arithmetic/arithmetic.h"
#include "prover/arithmetic/laws.h"
#include "prover/legacy/packed_proofs.h"
#include "prover/preprocess/preprocess.h"
#include "prover/search/rounds.h"

namespace margay {
namespace {

constexpr int kMostArithmeticConstraints = 3;

class SaturationEngine : public Engine {
 public:
  SaturationEngine(const Task& task, const Strategy& strategy, Statistics& statistics,
                   SearchLog* log)
      : task_(task),
        input_(task.input.begin(), task.input.end()),
        strategy_(strategy),
        clauses_(task.terms, statistics.fired),
        context_(clauses_,
                 {.depth = strategy.unify_depth,
                  .unifiers = strategy.unifiers,
                  .extensional_constraints = strategy.constraints,
                  .keep_flex_flex = strategy.flex_flex,
                  .keep_unfinished = strategy.postpone,
                  .lambda_free = strategy.lambda_free,
                  .arithmetic_constraints = strategy.chaining ? kMostArithmeticConstraints : 0}),
        preprocessor_(context_, strategy),
        rounds_(context_, strategy, statistics, log) {
    context_.redexes_per_step = strategy.redexes;
    context_.matches_per_subsumption = strategy.matches;
    context_.longest_guard_rule = strategy.guard_rule;
    if (!task.problem.number_types.empty() && strategy.evaluate)
      context_.theories.push_back(&arithmetic_.emplace(clauses_, strategy.chaining));
  }

  Answer run() override {
    ClauseList formulas = preprocessor_.run(input_);
    if (!task_.reserve.empty()) reserve_.emplace(task_, preprocessor_, strategy_);
    for (const Clause* law : clauses_of_laws(clauses_, strategy_.laws)) formulas.push_back(law);
    ClauseList drawn;
    for (const Legacy& legacy : task_.legacies) {
      std::ranges::copy(unpack_proofs(context_, legacy.lemmas, strategy_.lemmas, drawn_inputs_),
                        std::back_inserter(drawn));
    }
    rounds_.bequeath_to(task_.on_legacy);
    const Clause* empty_clause = rounds_.refute(formulas, reserve_ ? &*reserve_ : nullptr, drawn);
    if (empty_clause == nullptr) return NoAnswer{};
    return Refutation{clauses_, empty_clause};
  }

 private:
  const Task task_;
  std::vector<InputFormula> input_;
  std::deque<InputFormula> drawn_inputs_;
  const Strategy& strategy_;
  Clauses clauses_;
  Context context_;
  Preprocessor preprocessor_;
  std::optional<Reserve> reserve_;
  Rounds rounds_;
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

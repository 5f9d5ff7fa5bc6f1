#include "prover/counterexample/counterexample_engine.h"

#include <optional>

#include "prover/counterexample/ground_search.h"
#include "prover/counterexample/narrowing.h"

namespace margay::counterexample {
namespace {

class CounterexampleEngine : public Engine {
 public:
  CounterexampleEngine(const Task& task, const Strategy& strategy, Statistics& statistics,
                       EngineMaker engines)
      : task_(task), strategy_(strategy), statistics_(statistics), engines_(engines) {}

  Answer run() override {
    const bool narrows = strategy_.engine == EngineKind::kNarrowing;
    specification_ = definitions::Specification::of(
        task_.terms, {.term_models = strategy_.term_models, .keeps_any_recursion = narrows});
    if (specification_ == nullptr) return NoAnswer{};
    judge_.emplace(task_, *specification_, engines_, statistics_);
    (narrows ? search_by_narrowing : search_by_ground_models)(*specification_, task_.input, *judge_,
                                                              strategy_.given_limit, statistics_);
    return judge_->answer();
  }

 private:
  const Task task_;
  const Strategy& strategy_;
  Statistics& statistics_;
  EngineMaker engines_;
  std::unique_ptr<definitions::Specification> specification_;
  std::optional<Judge> judge_;
};

}  // namespace
}  // namespace margay::counterexample

namespace margay {

std::unique_ptr<Engine> make_counterexample_engine(const Task& task, const Strategy& strategy,
                                                   Statistics& statistics, EngineMaker engines) {
  return std::make_unique<counterexample::CounterexampleEngine>(task, strategy, statistics,
                                                                engines);
}

}  // namespace margay

#include "prover/model/model_engine.h"

#include <optional>

#include "prover/model/finder.h"

namespace margay {
namespace {

class ModelEngine : public Engine {
 public:
  ModelEngine(const Task& task, const Strategy& strategy, Statistics& statistics)
      : terms_(task.terms),
        finder_(task.terms, strategy.domain_size, task.size_bounds, statistics.size_ruled_out) {}

  Answer run() override { return run_on(); }

  Answer run_on() override {
    model_ = finder_.next();
    if (!model_) return NoAnswer{};
    return Disproof{*model_, terms_};
  }

 private:
  Terms& terms_;
  ModelFinder finder_;
  std::optional<Model> model_;
};

}  // namespace

std::unique_ptr<Engine> make_model_engine(const Task& task, const Strategy& strategy,
                                          Statistics& statistics) {
  return std::make_unique<ModelEngine>(task, strategy, statistics);
}

}  // namespace margay

#include "prover/model/model_engine.h"

#include <optional>

#include "prover/model/finder.h"

namespace margay {
namespace {

class ModelEngine : public Engine {
 public:
  ModelEngine(const Task& task, const Strategy& strategy) : task_(task), strategy_(strategy) {}

  Answer run() override {
    model_ = find_model(task_.problem, task_.terms, strategy_.domain_size);
    if (!model_) return NoAnswer{};
    return Disproof{*model_, task_.terms};
  }

 private:
  const Task& task_;
  const Strategy& strategy_;
  std::optional<Model> model_;
};

}  // namespace

std::unique_ptr<Engine> make_model_engine(const Task& task, const Strategy& strategy,
                                          Statistics& /*statistics*/) {
  return std::make_unique<ModelEngine>(task, strategy);
}

}  // namespace margay

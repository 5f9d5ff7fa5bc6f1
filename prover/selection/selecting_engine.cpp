#include "prover/selection/selecting_engine.h"

#include <algorithm>
#include <optional>

#include "prover/selection/selected_input.h"

namespace margay {
namespace {

std::vector<const Formula*> sources_of(std::span<const InputFormula> input) {
  std::vector<const Formula*> sources;
  for (const InputFormula& formula : input) {
    if (formula.source != nullptr) sources.push_back(formula.source);
  }
  std::ranges::sort(sources);
  sources.erase(std::unique(sources.begin(), sources.end()), sources.end());
  return sources;
}

class SelectingEngine : public Engine {
 public:
  SelectingEngine(const Task& task, const Strategy& strategy,
                  const std::function<std::unique_ptr<Engine>(const Task&)>& make)
      : task_(task) {
    if (task.pool == nullptr)
      task_.pool = &own_pool_.emplace(task.terms.signature(), sources_of(task.input));
    selected_ = select_input(task.terms, task.input, *task_.pool, task.legacies, strategy);
    task_.input = selected_.input;
    task_.reserve = selected_.reserve;
    engine_ = make(task_);
  }

  Answer run() override { return engine_->run(); }

 private:
  Task task_;
  std::optional<PremisePool> own_pool_;
  SelectedInput selected_;
  std::unique_ptr<Engine> engine_;
};

}  // namespace

std::unique_ptr<Engine> make_selecting_engine(
    const Task& task, const Strategy& strategy,
    const std::function<std::unique_ptr<Engine>(const Task&)>& make) {
  if (!selects_input(strategy)) return make(task);
  return std::make_unique<SelectingEngine>(task, strategy, make);
}

}  // namespace margay

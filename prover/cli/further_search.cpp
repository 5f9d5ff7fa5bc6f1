#include "prover/cli/further_search.h"

#include <algorithm>
#include <memory>
#include <utility>

#include "prover/portfolio/clock.h"
#include "prover/portfolio/schedule.h"

namespace margay {

FurtherSearch::FurtherSearch(const Options& options, const Task& task, EngineMaker engines,
                             const Resources& resources)
    : options_(options), task_(task), engines_(engines), resources_(resources) {
  // The proof in hand must be reported before the limit, or it is lost.
  resources_.deadline -= std::min(options.seconds / 5, 1.0);
}

double FurtherSearch::seconds_left() const { return resources_.deadline - seconds_now(); }

std::vector<InputFormula> FurtherSearch::input_with(std::span<const uint32_t> premises) const {
  std::vector<InputFormula> input;
  for (const InputFormula& formula : task_.input) {
    if (formula.role == Role::kConjecture || formula.role == Role::kBackground ||
        std::ranges::binary_search(premises, formula.source - problem().formulas.data())) {
      input.push_back(formula);
    }
  }
  return input;
}

std::optional<std::string> FurtherSearch::run(std::span<const InputFormula> input, double seconds,
                                              Work work) const {
  seconds = std::min(seconds, seconds_left());
  if (seconds <= 0) return {};
  Resources resources = resources_;
  resources.deadline = seconds_now() + seconds;
  const double core_seconds =
      seconds * static_cast<double>(usable_cores(resources, options_.cores));
  const bool has_numbers = !problem().number_types.empty();
  Board board(options_.cores);  // The run's own board tells of the first search alone.
  const auto schedule = task_.kripke != nullptr ? modal_schedule_for : schedule_for;
  PortfolioResult result =
      Portfolio(options_.strategy ? std::vector<Slice>{{*options_.strategy, core_seconds}}
                                  : schedule(input, core_seconds, Mode::kProve, has_numbers),
                resources, board)
          .run(work);
  if (result.kind != PortfolioResult::Kind::kAnswered) return {};
  return std::move(result.text);
}

void FurtherSearch::refute(std::span<const InputFormula> input, const Strategy& strategy,
                           Lane& lane, absl::FunctionRef<void(const Refutation&)> use) const {
  const Task task{problem(), terms(), input, task_.kripke};
  const std::unique_ptr<Engine> engine = engines_(task, strategy, lane.statistics);
  const Answer answer = engine->run();
  if (const auto* refutation = std::get_if<Refutation>(&answer)) use(*refutation);
}

}  // namespace margay

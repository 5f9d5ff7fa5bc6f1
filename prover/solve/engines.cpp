#include "prover/solve/engines.h"

#include <array>

#include "prover/counterexample/counterexample_engine.h"
#include "prover/finite/finite_engine.h"
#include "prover/induction/induction_engine.h"
#include "prover/instantiation/instantiation_engine.h"
#include "prover/model/model_engine.h"
#include "prover/search/saturation_engine.h"
#include "prover/selection/selecting_engine.h"
#include "prover/tableau/tableau_engine.h"

namespace margay {

std::unique_ptr<Engine> make_engine(const Task& task, const Strategy& strategy,
                                    Statistics& statistics) {
  constexpr EngineMaker kForDefinitions = [](const Task& given, const Strategy& settings,
                                             Statistics& counts) {
    return make_counterexample_engine(given, settings, counts, make_engine);
  };
  // In the order of EngineKind.
  constexpr std::array kMakers = {
      make_saturation_engine, make_model_engine, make_tableau_engine, make_instantiation_engine,
      make_induction_engine,  kForDefinitions,   kForDefinitions,     make_finite_engine};
  return make_selecting_engine(task, strategy, [&](const Task& selected) {
    return kMakers[static_cast<size_t>(strategy.engine)](selected, strategy, statistics);
  });
}

}  // namespace margay

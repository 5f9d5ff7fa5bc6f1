#include "prover/portfolio/schedule.h"

#include <algorithm>
#include <utility>

#include "prover/portfolio/proving_slices.h"

namespace margay {
namespace {

// Nearly all models that are found at all take a few milliseconds, and so do trivial proofs.
constexpr double kOpeningProofSeconds = 0.02;
constexpr double kOpeningModelSeconds = 0.04;
constexpr double kMostOpeningShare = 0.2;
// Even the easiest model takes time in proportion to its problem. The opening allows for that, up
// to a share of the whole.
constexpr double kModelSecondsPerSymbol = 1e-5;
constexpr double kMostShareForSize = 0.02;
// The finder's second turn: its share of the time, and the share that passes before it.
constexpr double kModelShare = 0.04;
constexpr double kShareBeforeModels = 0.15;
// A tiny first-order problem lets the finder reach large sizes, where time still pays. The finder
// then also has a turn among the early ones below.
constexpr uint64_t kLargestTinyProblem = 100;
constexpr double kModelShareIfTiny = 0.45;
constexpr double kEarlyModelSecondsIfTiny = 0.25;
// The engines for models by definitions have a short turn once trivial proofs have had theirs, and
// a long one with the finder's second. Few problems without theories need a term model.
constexpr double kSecondsBeforeDefinitions = 0.1;
constexpr double kOpeningDefinitionSeconds = 0.16;
constexpr double kMostOpeningDefinitionShare = 0.05;
constexpr double kDefinitionShare = 0.06;
constexpr double kShareOfTermModels = 0.15;
// What a modal problem sets aside for the tableau, and for the finder beyond its usual share.
constexpr double kTableauShare = 0.35;
constexpr double kKripkeModelShare = 0.25;

// None for a problem so large that they would end before they had properly begun.
std::vector<Slice> opening_slices(const ProblemFeatures& features, double core_seconds) {
  if (preprocessing_seconds(features) > kOpeningModelSeconds) return {};
  const double scale = std::min(
      1.0, kMostOpeningShare * core_seconds / (kOpeningProofSeconds + kOpeningModelSeconds));
  const double for_size = std::min(kModelSecondsPerSymbol * static_cast<double>(features.size),
                                   kMostShareForSize * core_seconds);
  return {{Strategy(), scale * kOpeningProofSeconds},
          {{.engine = EngineKind::kModels}, scale * kOpeningModelSeconds + for_size}};
}

// They add up to `seconds` at most.
std::vector<Slice> definition_slices(Disprovers disprovers, Theories theories, double seconds) {
  std::vector<Slice> slices;
  const double for_narrowing = theories.has_recursive_datatypes ? 0.75 : 0.3;
  for (const bool term_models : {false, true}) {
    if (!(term_models ? disprovers.term_models : disprovers.definitions)) continue;
    const double part = seconds * (term_models ? kShareOfTermModels : 1 - kShareOfTermModels);
    const Slice narrowing{{.engine = EngineKind::kNarrowing, .term_models = term_models},
                          part * for_narrowing};
    const Slice ground{{.engine = EngineKind::kGroundModels, .term_models = term_models},
                       part * (1 - for_narrowing)};
    slices.insert(slices.end(), {narrowing, ground});
    if (!theories.has_recursive_datatypes) std::swap(slices.rbegin()[0], slices.rbegin()[1]);
  }
  return slices;
}

double seconds_of(const std::vector<Slice>& slices) {
  double sum = 0;
  for (const Slice& slice : slices) sum += slice.seconds;
  return sum;
}

// A short round of all, so that none has to wait for another that cannot succeed.
std::vector<Slice> disproving_slices(Disprovers disprovers, Theories theories,
                                     double core_seconds) {
  const Strategy finder{.engine = EngineKind::kModels};
  if (!disprovers.definitions && !disprovers.term_models) return {{finder, core_seconds}};
  std::vector<Slice> slices;
  const double opening = std::min(4 * kOpeningDefinitionSeconds, kMostOpeningShare * core_seconds);
  for (const double seconds : {opening, core_seconds - opening}) {
    const bool is_shared = disprovers.finite && disprovers.definitions;
    const std::vector<Slice> others =
        definition_slices(disprovers, theories, is_shared ? seconds / 2 : seconds);
    if (disprovers.finite) slices.push_back({finder, seconds - seconds_of(others)});
    slices.insert(slices.end(), others.begin(), others.end());
  }
  return slices;
}

// The turns that the engines for models take among those for proofs.
struct ModelTurns {
  std::vector<Slice> early;
  std::vector<Slice> late;
};

ModelTurns model_turns(const ProblemFeatures& features, Disprovers disprovers, double seconds,
                       double for_kripke) {
  // Each would spend its slice on reading a large problem.
  if (preprocessing_seconds(features) > kOpeningModelSeconds / 4) disprovers.term_models = false;
  const double most_early = kMostOpeningDefinitionShare * seconds;
  ModelTurns turns{definition_slices(disprovers, features.theories,
                                     std::min(kOpeningDefinitionSeconds, most_early)),
                   definition_slices(disprovers, features.theories, kDefinitionShare * seconds)};
  if (!disprovers.finite) return turns;
  const Strategy finder{.engine = EngineKind::kModels};
  const bool is_tiny = features.size <= kLargestTinyProblem && !features.higher_order &&
                       !features.theories.has_recursive_datatypes;
  if (is_tiny) turns.early.push_back({finder, std::min(kEarlyModelSecondsIfTiny, most_early)});
  turns.late.insert(turns.late.begin(),
                    {finder, (is_tiny ? kModelShareIfTiny : kModelShare) * seconds + for_kripke});
  return turns;
}

std::vector<Slice> plan(std::span<const InputFormula> input, double core_seconds, Mode mode,
                        Theories theories, Disprovers disprovers, bool is_modal) {
  if (mode == Mode::kDisprove) return disproving_slices(disprovers, theories, core_seconds);
  if (mode == Mode::kProve) disprovers = {.finite = false};
  ProblemFeatures features = features_of(input);
  features.theories = theories;
  const double for_tableau = is_modal ? kTableauShare * core_seconds : 0;
  const double for_kripke = is_modal && disprovers.finite ? kKripkeModelShare * core_seconds : 0;
  const double classical = core_seconds - for_tableau - for_kripke;
  auto [early, late] = model_turns(features, disprovers, classical, for_kripke);
  const double for_models = seconds_of(early) + seconds_of(late) - for_kripke;

  std::vector<Slice> slices;
  if (disprovers.finite) slices = opening_slices(features, classical);
  double passed = seconds_of(slices);
  if (is_modal) slices.push_back({{.engine = EngineKind::kTableau}, for_tableau});
  for (const Slice& slice : proving_slices(features, classical - passed - for_models)) {
    slices.push_back(slice);
    passed += slice.seconds;
    const bool is_late = passed >= kShareBeforeModels * classical;
    if (is_late || passed >= kSecondsBeforeDefinitions)
      std::ranges::move(std::exchange(early, {}), std::back_inserter(slices));
    if (is_late) std::ranges::move(std::exchange(late, {}), std::back_inserter(slices));
  }
  return slices;
}

}  // namespace

std::vector<Slice> schedule_for(std::span<const InputFormula> input, double core_seconds, Mode mode,
                                Theories theories, Disprovers disprovers) {
  return plan(input, core_seconds, mode, theories, disprovers, false);
}

std::vector<Slice> modal_schedule_for(std::span<const InputFormula> input, double core_seconds,
                                      Mode mode, Theories theories, Disprovers disprovers) {
  return plan(input, core_seconds, mode, theories, disprovers, true);
}

}  // namespace margay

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

std::vector<Slice> plan(std::span<const InputFormula> input, double core_seconds, Mode mode,
                        Theories theories, bool is_modal) {
  const Strategy finder{.engine = EngineKind::kModels};
  if (mode == Mode::kDisprove) return {{finder, core_seconds}};
  ProblemFeatures features = features_of(input);
  features.theories = theories;
  const bool seeks_models = mode == Mode::kBoth;
  const double for_tableau = is_modal ? kTableauShare * core_seconds : 0;
  const double for_kripke = is_modal && seeks_models ? kKripkeModelShare * core_seconds : 0;
  const double classical = core_seconds - for_tableau - for_kripke;
  const double for_models = seeks_models ? kModelShare * classical : 0;

  std::vector<Slice> slices;
  if (seeks_models) slices = opening_slices(features, classical);
  double passed = 0;
  for (const Slice& slice : slices) passed += slice.seconds;
  if (is_modal) slices.push_back({{.engine = EngineKind::kTableau}, for_tableau});
  bool needs_finder = seeks_models;
  for (const Slice& slice : proving_slices(features, classical - passed - for_models)) {
    slices.push_back(slice);
    passed += slice.seconds;
    if (passed >= kShareBeforeModels * classical && std::exchange(needs_finder, false)) {
      slices.push_back({finder, for_models + for_kripke});
    }
  }
  return slices;
}

}  // namespace

std::vector<Slice> schedule_for(std::span<const InputFormula> input, double core_seconds, Mode mode,
                                Theories theories) {
  return plan(input, core_seconds, mode, theories, false);
}

std::vector<Slice> modal_schedule_for(std::span<const InputFormula> input, double core_seconds,
                                      Mode mode, Theories theories) {
  return plan(input, core_seconds, mode, theories, true);
}

}  // namespace margay

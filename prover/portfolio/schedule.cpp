#include "prover/portfolio/schedule.h"

#include <algorithm>
#include <array>
#include <string>
#include <string_view>
#include <utility>

#include "prover/portfolio/problem_class.h"

namespace margay {
namespace {

constexpr std::string_view kScheduleTable =
#include "embedded/prover/portfolio/schedule.tsv.inc"
    ;

// Each slice preprocesses anew, which the tuning problems were too small to show.
constexpr double kSecondsPerSymbol = 1e-6;
// The table is made for a few seconds. With more, the slices come round again, longer each time.
constexpr double kGrowthPerRound = 5;
constexpr size_t kMostRounds = 3;

// Nearly all models that are found at all take a few milliseconds, and so do trivial proofs.
constexpr double kOpeningProofSeconds = 0.02;
constexpr double kOpeningModelSeconds = 0.04;
constexpr double kMostOpeningShare = 0.2;
// The finder's second turn: its share of the time, and the share that passes before it.
constexpr double kModelShare = 0.04;
constexpr double kShareBeforeModels = 0.15;
// What a modal problem sets aside for the tableau, and for the finder beyond its usual share.
constexpr double kTableauShare = 0.35;
constexpr double kKripkeModelShare = 0.25;

std::string_view take_until(std::string_view& text, char separator) {
  const std::string_view field = text.substr(0, text.find(separator));
  text.remove_prefix(std::min(field.size() + 1, text.size()));
  return field;
}

// The class's slices, and then the first few of each other class, for a problem that is untypical.
std::vector<Slice> tuned_slices(std::string_view wanted) {
  constexpr int kBorrowedPerClass = 4;
  std::vector<Slice> own;
  std::vector<Slice> borrowed;
  std::string_view previous;
  int position = 0;
  for (std::string_view table = kScheduleTable; !table.empty();) {
    std::string_view line = take_until(table, '\n');
    if (line.starts_with('#')) continue;
    const std::string_view name = take_until(line, '\t');
    position = name == previous ? position + 1 : 0;
    previous = name;
    // Every class opens with the default strategy.
    if (name != wanted && (position == 0 || position > kBorrowedPerClass)) continue;
    const double seconds = std::stod(std::string(take_until(line, '\t')));
    (name == wanted ? own : borrowed).push_back({parse_strategy(line), seconds});
  }
  own.insert(own.end(), borrowed.begin(), borrowed.end());
  return own;
}

// The laws of arithmetic make a search much wider, so each slice runs without them and then with.
// Some also run without computing, since $sum(2, 1) matches $sum(X, 1) and 3 does not. That comes
// before the laws, which would prove the same by a detour.
std::vector<Slice> with_laws(const std::vector<Slice>& tuned) {
  constexpr std::array kLaws = {Laws::kOrder, Laws::kSums, Laws::kProducts};
  std::vector<Slice> slices;
  for (size_t i = 0; i < tuned.size(); ++i) {
    slices.push_back(tuned[i]);
    if (i % kLaws.size() == 0) {
      slices.push_back(tuned[i]);
      slices.back().strategy.evaluate = false;
    }
    for (size_t kind = 0; kind < kLaws.size(); ++kind) {
      if (i > 0 && kind != i % kLaws.size()) continue;
      slices.push_back(tuned[i]);
      slices.back().strategy.laws = kLaws[kind];
    }
  }
  return slices;
}

std::vector<Slice> proving_slices(const ProblemFeatures& features, double core_seconds) {
  std::vector<Slice> tuned = tuned_slices(class_of(features));
  if (features.has_numbers) tuned = with_laws(tuned);
  const double preprocessing = kSecondsPerSymbol * static_cast<double>(features.size);
  std::vector<Slice> slices;
  double total = 0;
  double growth = 1;
  for (size_t i = 0; i < kMostRounds * tuned.size() && (i == 0 || total < core_seconds); ++i) {
    if (i > 0 && i % tuned.size() == 0) growth *= kGrowthPerRound;
    const Slice& slice = tuned[i % tuned.size()];
    slices.push_back({slice.strategy, growth * slice.seconds + preprocessing});
    total += slices.back().seconds;
  }
  for (Slice& slice : slices) slice.seconds *= core_seconds / total;
  return slices;
}

// None for a problem so large that they would end before they had properly begun.
std::vector<Slice> opening_slices(const ProblemFeatures& features, double core_seconds) {
  if (kSecondsPerSymbol * static_cast<double>(features.size) > kOpeningModelSeconds) return {};
  const double scale = std::min(
      1.0, kMostOpeningShare * core_seconds / (kOpeningProofSeconds + kOpeningModelSeconds));
  return {{Strategy(), scale * kOpeningProofSeconds},
          {{.engine = EngineKind::kModels}, scale * kOpeningModelSeconds}};
}

}  // namespace

std::vector<Slice> schedule_for(std::span<const InputFormula> input, double core_seconds, Mode mode,
                                bool has_numbers) {
  const Strategy finder{.engine = EngineKind::kModels};
  if (mode == Mode::kDisprove) return {{finder, core_seconds}};
  ProblemFeatures features = features_of(input);
  features.has_numbers = has_numbers;
  if (mode == Mode::kProve) return proving_slices(features, core_seconds);

  std::vector<Slice> slices = opening_slices(features, core_seconds);
  double passed = 0;
  for (const Slice& slice : slices) passed += slice.seconds;
  const double for_models = kModelShare * core_seconds;
  bool has_finder = false;
  for (const Slice& slice : proving_slices(features, core_seconds - passed - for_models)) {
    slices.push_back(slice);
    passed += slice.seconds;
    if (passed >= kShareBeforeModels * core_seconds && !std::exchange(has_finder, true)) {
      slices.push_back({finder, for_models});
    }
  }
  return slices;
}

std::vector<Slice> modal_schedule_for(std::span<const InputFormula> input, double core_seconds,
                                      Mode mode, bool has_numbers) {
  if (mode == Mode::kDisprove) return schedule_for(input, core_seconds, mode, has_numbers);
  const double for_tableau = kTableauShare * core_seconds;
  const double for_models = mode == Mode::kBoth ? kKripkeModelShare * core_seconds : 0;
  std::vector<Slice> slices =
      schedule_for(input, core_seconds - for_tableau - for_models, mode, has_numbers);
  const auto finds_models = [](const Slice& s) { return s.strategy.engine == EngineKind::kModels; };
  const bool has_opening = std::ranges::count_if(slices, finds_models) > 1;
  const auto last_finder = std::find_if(slices.rbegin(), slices.rend(), finds_models);
  if (last_finder != slices.rend()) last_finder->seconds += for_models;
  const auto place = has_opening ? std::ranges::find_if(slices, finds_models) + 1 : slices.begin();
  slices.insert(place, {{.engine = EngineKind::kTableau}, for_tableau});
  return slices;
}

}  // namespace margay

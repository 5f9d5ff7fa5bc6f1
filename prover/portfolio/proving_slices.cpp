#include "prover/portfolio/proving_slices.h"

#include <algorithm>
#include <array>
#include <string>
#include <string_view>

#include "kernel/take_until.h"
#include "prover/portfolio/variations.h"

namespace margay {
namespace {

constexpr std::string_view kScheduleTable =
#include "embedded/prover/portfolio/schedule.tsv.inc"
    ;
constexpr std::string_view kTheoryTable =
#include "embedded/prover/portfolio/theory_schedule.tsv.inc"
    ;

// Each slice preprocesses anew, which the tuning problems were too small to show.
constexpr double kSecondsPerSymbol = 1e-6;
constexpr size_t kMostVariations = 4000;
// The shares of the time that the slices for a theory have. They are few, so they come again and
// again, each time for longer.
constexpr double kRecursionShare = 0.8;
constexpr double kNumbersShare = 0.6;
constexpr double kDatatypesShare = 0.2;
constexpr double kPrinciplesShare = 0.03;
constexpr double kSecondsBeforePrinciples = 1;
constexpr double kGrowthPerTheoryRound = 4;

// The class's slices, and then the first few of each other class, for a problem that is untypical.
std::vector<Slice> tuned_slices(std::string_view wanted) {
  constexpr size_t kBorrowedPerClass = 2;
  constexpr double kLongestBorrowed = 0.15;
  std::vector<Slice> own;
  std::vector<Slice> borrowed;
  std::string_view previous;
  size_t position = 0;
  for (std::string_view table = kScheduleTable; !table.empty();) {
    std::string_view line = take_until(table, '\n');
    if (line.starts_with('#')) continue;
    const std::string_view name = take_until(line, '\t');
    position = name == previous ? position + 1 : 0;
    previous = name;
    // Every class opens with the default strategy.
    if (name != wanted && (position == 0 || position > kBorrowedPerClass)) continue;
    const double seconds = std::stod(std::string(take_until(line, '\t')));
    if (name == wanted) {
      own.push_back({parse_strategy(line), seconds});
    } else {
      borrowed.push_back({parse_strategy(line), std::min(seconds, kLongestBorrowed)});
    }
  }
  own.insert(own.end(), borrowed.begin(), borrowed.end());
  return own;
}

std::vector<Slice> theory_slices(const ProblemFeatures& features) {
  const auto [has_numbers, has_datatypes, has_recursion, unused] = features.theories;
  std::vector<Slice> slices;
  for (std::string_view table = kTheoryTable; !table.empty();) {
    std::string_view line = take_until(table, '\n');
    const std::string_view theory = take_until(line, '\t');
    const bool applies = (theory == "numbers" && has_numbers) ||
                         (theory == "datatypes" && has_datatypes) ||
                         (theory == "recursion" && has_recursion) ||
                         (theory == "principles" && features.has_principles && !has_datatypes);
    if (!applies) continue;
    const double seconds = std::stod(std::string(take_until(line, '\t')));
    slices.push_back({parse_strategy(line), seconds});
  }
  return slices;
}

double theory_share(const ProblemFeatures& features) {
  if (features.theories.has_recursive_datatypes) return kRecursionShare;
  if (features.theories.has_numbers) return kNumbersShare;
  return features.theories.has_datatypes ? kDatatypesShare : kPrinciplesShare;
}

Slice theory_slice(const std::vector<Slice>& listed, size_t number) {
  Slice slice = listed[number % listed.size()];
  for (size_t round = 0; round < number / listed.size(); ++round) {
    slice.seconds *= kGrowthPerTheoryRound;
  }
  return slice;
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

// A slice that takes all premises of a library would spend its time on reading them, so it waits.
// Rankings go by likeness to the goal, and can miss a short chain of unlike premises. One slice
// therefore follows the goal's terms through all of them.
void adapt_to_library(const ProblemFeatures& features, std::vector<Slice>& tuned) {
  constexpr int kEveryPremise = 1'000'000;
  constexpr int kEveryCue = 10'000;
  constexpr double kSecondsOnDemand = 0.1;
  constexpr double kSecondsPerPolymorphic = 1e-5;
  const double preprocessing = preprocessing_seconds(features);
  const auto waiting = std::stable_partition(tuned.begin(), tuned.end(), [&](const Slice& slice) {
    return slice.strategy.premises > 0 || slice.seconds > preprocessing;
  });
  const uint32_t polymorphic = features.theories.polymorphic_formulas;
  if (waiting == tuned.end() && polymorphic < kPremisesOfLibrary) return;
  const Strategy on_demand{
      .premises = 1, .reserve = kEveryPremise, .cue_tolerance = kEveryCue, .hypotheses = true};
  tuned.insert(tuned.begin() + 1, {on_demand, kSecondsOnDemand + preprocessing +
                                                  kSecondsPerPolymorphic * polymorphic});
}

// Takes for a set only what the problem spells out, or a fixed point. That finds arguments which
// apply an inductive definition to itself, where wider unification gets lost.
Strategy without_guessed_lambdas() {
  return parse_strategy(
      "instances=subformulas,solve=fixed_points,select=none,by_model=10,skolem_weight=3,"
      "constraints=0,lambda_free=on");
}

// For what few tuning problems need.
void add_special_slices(const ProblemFeatures& features, double core_seconds,
                        std::vector<Slice>& tuned) {
  constexpr double kFiniteShare = 0.08;
  constexpr double kSecondsOnDemand = 0.05;
  constexpr int kReserve = 1000;
  constexpr uint64_t kLargestPuzzle = 300;
  constexpr double kSecondsForPuzzle = 0.15;
  if (features.higher_order && features.size <= kLargestPuzzle)
    tuned.insert(tuned.begin() + 3, {without_guessed_lambdas(), kSecondsForPuzzle});
  const auto second = [&] { return tuned.begin() + 1; };
  if (features.polymorphic) tuned.insert(second(), {{.reserve = kReserve}, kSecondsOnDemand});
  const Theories& theories = features.theories;
  if (features.has_finite_types || (theories.has_datatypes && !theories.has_recursive_datatypes))
    tuned.insert(second(), {{.engine = EngineKind::kFinite}, kFiniteShare * core_seconds});
}

}  // namespace

double preprocessing_seconds(const ProblemFeatures& features) {
  return kSecondsPerSymbol * static_cast<double>(features.size);
}

std::vector<Slice> proving_slices(const ProblemFeatures& features, double core_seconds) {
  std::vector<Slice> tuned = tuned_slices(class_of(features));
  if (features.theories.has_numbers) tuned = with_laws(tuned);
  Variations variations(tuned);
  if (std::max(features.premises, features.theories.polymorphic_formulas) >= kPremisesOfLibrary)
    adapt_to_library(features, tuned);
  add_special_slices(features, core_seconds, tuned);
  const std::vector<Slice> for_theory = theory_slices(features);
  const double share = theory_share(features);
  std::vector<Slice> slices;
  double total = 0;
  double theory_total = 0;
  size_t general = 0;
  while (general < tuned.size() + kMostVariations && (slices.empty() || total < core_seconds)) {
    const bool is_theorys_turn = !for_theory.empty() && theory_total <= share * total &&
                                 (share > kPrinciplesShare || total > kSecondsBeforePrinciples);
    if (is_theorys_turn) {
      slices.push_back(theory_slice(for_theory, slices.size() - general));
    } else {
      slices.push_back(general < tuned.size() ? tuned[general] : variations.next());
      ++general;
    }
    if (slices.back().strategy.premises == 0)
      slices.back().seconds += preprocessing_seconds(features);
    total += slices.back().seconds;
    if (is_theorys_turn) theory_total += slices.back().seconds;
  }
  for (Slice& slice : slices) slice.seconds *= core_seconds / total;
  return slices;
}

}  // namespace margay

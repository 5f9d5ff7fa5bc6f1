#include "prover/guidance/lineage.h"

#include <algorithm>
#include <bit>

namespace margay {
namespace {

constexpr int32_t kLargestCount = 1'000'000;

// A number for each kind of inference that makes a new clause, and 0 for those that tidy one up.
int32_t origin_kind(const Step& step) {
  switch (step.rule) {
    case Rule::kPara:
      return step.find<payload::Resolution>() != nullptr ? 1 : 2;
    case Rule::kFac:
      return 3;
    case Rule::kUnify:
    case Rule::kDecomp:
      return 4;
    case Rule::kPFE:
    case Rule::kNFE:
      return 5;
    case Rule::kCases:
      return 6;
    case Rule::kLEQ:
    case Rule::kAEQ:
    case Rule::kINJ:
      return 7;
    case Rule::kHeuInst:
      return 8;
    case Rule::kFS:
    case Rule::kACI:
      return 9;
    case Rule::kFlexRigid:
      return 10;
    case Rule::kPrim:
      return 11;
    case Rule::kComponent:
      return 12;
    default:
      return 0;
  }
}

int32_t size_of(const Clause& clause) {
  uint64_t size = 0;
  for (const Literal& literal : clause.literals()) size += literal.size();
  return static_cast<int32_t>(std::min<uint64_t>(size, kLargestCount));
}

// Back through the steps that tidied `clause` up, which it counts.
const Step& origin_of(const Clause& clause, Features& features) {
  constexpr int kMostSteps = 32;
  const Step* step = &clause.step();
  for (int i = 0; i < kMostSteps && origin_kind(*step) == 0 && !step->premises.empty(); ++i) {
    if (step->rule == Rule::kRW) {
      features[Feature::kRewrites] += static_cast<int32_t>(step->premises.size() - 1);
    }
    if (step->find<payload::Shortening>() != nullptr) ++features[Feature::kShortenings];
    step = &step->premises[0].clause->step();
  }
  return *step;
}

}  // namespace

void Lineage::note_given(const Clause& clause) {
  Features features;
  Record record = trace(clause, features);
  if (record.sources == 0) record.sources = uint64_t{1} << sources_++ % 64;
  given_.try_emplace(&clause, record);
}

Lineage::Record Lineage::trace(const Clause& clause, Features& features) {
  using enum Feature;
  const Step& origin = origin_of(clause, features);
  features[kFromGoal] = clause.from_goal() ? 1 : 0;
  features[kDepth] = static_cast<int32_t>(clause.depth());
  features[kGuesses] = static_cast<int32_t>(clause.guesses());
  features[kAssumptions] = static_cast<int32_t>(clause.assumptions().size());
  features[kOriginKind] = origin_kind(origin);

  const int32_t size = size_of(clause);
  int32_t parents = 0;
  uint64_t sources = 0;
  int32_t most_sources = 0;
  const auto keep_least = [&](Feature feature, int64_t value) {
    if (parents == 0 || value < features[feature]) features[feature] = static_cast<int32_t>(value);
  };
  for (const Premise& premise : origin.premises) {
    const auto found = given_.find(premise.clause);
    if (found == given_.end()) continue;
    const Clause& parent = *premise.clause;
    Record& record = found->second;
    features[kGoalShare] += record.goal_share;
    features[kDerivationSize] += record.derivation_size;
    features[kGoalParents] += parent.from_goal() ? 1 : 0;
    features[kMostSiblings] = std::max(features[kMostSiblings], record.children);
    keep_least(kFewestSiblings, record.children++);
    keep_least(kGrowth, size - record.size);
    keep_least(kLiteralGrowth, int64_t{clause.size()} - parent.size());
    keep_least(kShortestParent, parent.size());
    keep_least(kShallowestParent, parent.depth());
    sources |= record.sources;
    if (std::popcount(record.sources) > most_sources) {
      most_sources = std::popcount(record.sources);
      features[kStepsSinceNewSource] = record.steps_since_new_source + 1;
    }
    ++parents;
  }
  features[kGoalShare] = parents == 0 ? 100 * features[kFromGoal] : features[kGoalShare] / parents;
  features[kDerivationSize] = std::min(features[kDerivationSize] + 1, kLargestCount);
  features[kSources] = std::popcount(sources);
  features[kNewSources] = features[kSources] - most_sources;
  features[kStepsPerSource] = 10 * features[kDerivationSize] / std::max(features[kSources], 1);
  if (features[kNewSources] > 0) features[kStepsSinceNewSource] = 0;
  return {features[kGoalShare], features[kDerivationSize], size, features[kStepsSinceNewSource],
          sources};
}

}  // namespace margay

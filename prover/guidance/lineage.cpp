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
      return step.find<payload::Trigger>() != nullptr ? 13 : 8;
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
  return static_cast<int32_t>(std::min<uint64_t>(clause.symbol_count(), kLargestCount));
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

// The clause whose term a trigger matched counts as one.
absl::InlinedVector<uint32_t, 2> parents_in(const Step& origin, Features& features) {
  absl::InlinedVector<uint32_t, 2> ids;
  for (const Premise& premise : origin.premises) ids.push_back(premise.clause->id());
  if (const auto* trigger = origin.find<payload::Trigger>()) {
    ids.push_back(trigger->occasion);
    features[Feature::kTriggerSize] = static_cast<int32_t>(trigger->size);
  }
  return ids;
}

}  // namespace

void Lineage::note_given(const Clause& clause) {
  Features features;
  Record record = trace(clause, features, 0);
  if (record.sources == 0) {
    record.sources = uint64_t{1} << sources_++ % descendants_.size();
    if (clause.from_goal()) goal_sources_ |= record.sources;
  }
  for (uint64_t rest = record.sources; rest != 0; rest &= rest - 1) {
    ++descendants_[std::countr_zero(rest)];
  }
  record.position = static_cast<int32_t>(given_.size());
  given_.try_emplace(clause.id(), record);
}

void Lineage::describe_sources(uint64_t sources, uint64_t new_sources, Features& features) const {
  using enum Feature;
  features[kSources] = std::popcount(sources);
  features[kNewSources] = std::popcount(new_sources);
  features[kGoalSources] = std::popcount(sources & goal_sources_);
  features[kLeastUsedSource] = features[kLeastUsedNewSource] = kLargestCount;
  int32_t most = 0;
  for (uint64_t rest = sources; rest != 0; rest &= rest - 1) {
    const int source = std::countr_zero(rest);
    const int32_t used = descendants_[source];
    most = std::max(most, used);
    features[kLeastUsedSource] = std::min(features[kLeastUsedSource], used);
    if ((new_sources >> source & 1) != 0) {
      features[kLeastUsedNewSource] = std::min(features[kLeastUsedNewSource], used);
    }
  }
  features[kMostUsedSource] = static_cast<int32_t>(100 * int64_t{most} / (std::ssize(given_) + 1));
}

Lineage::Record Lineage::trace(const Clause& clause, Features& features, int new_children) {
  using enum Feature;
  const Step& origin = origin_of(clause, features);
  features[kFromGoal] = clause.from_goal() ? 1 : 0;
  features[kDepth] = static_cast<int32_t>(clause.depth());
  features[kGuesses] = static_cast<int32_t>(clause.guesses());
  features[kAssumptions] = static_cast<int32_t>(clause.assumptions().size());
  features[kOriginKind] = origin_kind(origin);
  features[kRank] = features[kRankGrowth] = static_cast<int32_t>(clause.rank());

  const int32_t size = size_of(clause);
  int32_t parents = 0;
  uint64_t sources = 0;
  uint64_t most_sources = 0;
  const auto keep_least = [&](Feature feature, int64_t value) {
    if (parents == 0 || value < features[feature]) features[feature] = static_cast<int32_t>(value);
  };
  for (const uint32_t id : parents_in(origin, features)) {
    const auto found = given_.find(id);
    if (found == given_.end()) continue;
    Record& record = found->second;
    const Clause& parent = *record.clause;
    features[kGoalShare] += record.goal_share;
    features[kMeanRank] += record.mean_rank;
    features[kDerivationSize] += record.derivation_size;
    features[kGoalParents] += parent.from_goal() ? 1 : 0;
    features[kMostSiblings] = std::max(features[kMostSiblings], record.children);
    keep_least(kFewestSiblings, record.children);
    record.children += new_children;
    keep_least(kGrowth, size - record.size);
    keep_least(kLiteralGrowth, int64_t{clause.size()} - parent.size());
    keep_least(kShortestParent, parent.size());
    keep_least(kShallowestParent, parent.depth());
    keep_least(kBestParentRank, parent.rank());
    if (parent.from_goal()) {
      features[kRankGrowth] =
          std::min(features[kRankGrowth], features[kRank] - static_cast<int32_t>(parent.rank()));
    }
    const auto since = static_cast<int32_t>(100 - 100 * (record.position + 1) / std::ssize(given_));
    keep_least(kLatestParent, since);
    keep_least(kSmallestParent, record.size);
    features[kEarliestParent] = std::max(features[kEarliestParent], since);
    features[kLargestParent] = std::max(features[kLargestParent], record.size);
    features[kGroundParents] += parent.variable_bound() == 0 ? 1 : 0;
    features[kInputParents] += parent.depth() == 0 ? 1 : 0;
    sources |= record.sources;
    if (std::popcount(record.sources) > std::popcount(most_sources)) {
      most_sources = record.sources;
      features[kStepsSinceNewSource] = record.steps_since_new_source + 1;
    }
    ++parents;
  }
  features[kGoalShare] = parents == 0 ? 100 * features[kFromGoal] : features[kGoalShare] / parents;
  features[kMeanRank] = parents == 0 ? 10 * features[kRank] : features[kMeanRank] / parents;
  features[kDerivationSize] = std::min(features[kDerivationSize] + 1, kLargestCount);
  describe_sources(sources, sources & ~most_sources, features);
  features[kStepsPerSource] = 10 * features[kDerivationSize] / std::max(features[kSources], 1);
  if (features[kNewSources] > 0) features[kStepsSinceNewSource] = 0;
  return {&clause,
          features[kGoalShare],
          features[kMeanRank],
          features[kDerivationSize],
          size,
          features[kStepsSinceNewSource],
          sources};
}

}  // namespace margay

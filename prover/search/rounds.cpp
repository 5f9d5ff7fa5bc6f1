#include "prover/search/rounds.h"

#include <algorithm>
#include <limits>

#include "kernel/scramble.h"
#include "prover/legacy/bequest.h"

namespace margay {
namespace {

constexpr int64_t kTurnsPerTrial = 100;
constexpr size_t kMegabyte = size_t{1} << 20;
constexpr size_t kWorthCollecting = 4 * kMegabyte;

int seed_for(int seed, int repeat) {
  constexpr uint64_t kSeeds = 1'000'000;
  return repeat == 0 ? seed : static_cast<int>(1 + scramble(scramble(seed) + repeat) % kSeeds);
}

}  // namespace

const Clause* Rounds::refute(const ClauseList& formulas, Reserve* reserve,
                             const ClauseList& drawn) {
  reserve_ = reserve;
  if (strategy_.trials > 0) plan_trials(formulas);
  Collector collector(context_.clauses);
  Lemmas lemmas(context_.clauses, strategy_.lemmas, trials_.has_value());
  for (int round = 0;; ++round) {
    renew_saturation();
    Trial trial = trials_ && round > 0 ? trials_->next() : Trial{.repeat = round};
    trial.instances.insert(trial.instances.begin(), formulas.begin(), formulas.end());
    round_strategy_.seed = seed_for(strategy_.seed, trial.repeat);
    saturation_->withhold(std::move(trial.withheld));
    ClauseList known = lemmas.all();
    known.insert(known.end(), drawn.begin(), drawn.end());
    saturation_->start(trial.instances, known);

    const Ending ending = saturate(turns_for(trial.repeat) + std::ssize(known), collector);
    const bool saturated = ending == Ending::kSaturated;
    if (ending == Ending::kDone || (trials_ ? trials_->is_exhausted(saturated) : saturated)) {
      return saturation_->refutation();
    }
    lemmas.take_from(saturation_->active_clauses(), saturation_->refuted_cases());
    free_the_dead(collector, lemmas.all());
  }
}

void Rounds::plan_trials(const ClauseList& formulas) {
  // The trials take these over, one by one.
  round_strategy_.induction = false;
  round_strategy_.solve = std::min(strategy_.solve, Solutions::kExplicit);
  renew_saturation();
  trials_.emplace(context_, strategy_, formulas, saturation_->clausify(formulas));
  if (!trials_->empty()) return;
  trials_.reset();
  round_strategy_ = strategy_;
}

// What has failed before gets longer: a trial twice as long, and a restart by half the first.
int64_t Rounds::turns_for(int repeat) const {
  constexpr int kMostDoublings = 20;
  const int64_t first = strategy_.restart;
  if (trials_) return (first > 0 ? first : kTurnsPerTrial) << std::min(repeat, kMostDoublings);
  return first > 0 ? first * (2 + repeat) / 2 : std::numeric_limits<int>::max();
}

void Rounds::renew_saturation() {
  context_.symbols.forget_claims();
  context_.ordering = Ordering();
  context_.size_limits.fill(UINT32_MAX);
  if (log_ != nullptr) *log_ = {};
  saturation_.emplace(context_, round_strategy_, statistics_, reserve_, log_);
}

Rounds::Ending Rounds::saturate(int64_t turns, const Collector& collector) {
  const size_t most_bytes = bytes_alive_ + strategy_.restart_memory * kMegabyte;
  for (; saturation_->refutation() == nullptr; --turns) {
    const bool is_at_limit = strategy_.given_limit > 0 && turns_taken_ == strategy_.given_limit;
    if (heir_ && (is_at_limit || turns_taken_ == next_bequest_)) bequeath();
    if (is_at_limit) break;
    ++turns_taken_;
    if (turns == 0 || collector.bytes_in_use() > most_bytes) return Ending::kCutShort;
    if (!saturation_->take_turn()) return Ending::kSaturated;
  }
  return Ending::kDone;
}

void Rounds::bequeath() {
  Legacy legacy = legacy_of(context_.terms.signature().problem(), saturation_->active_clauses(),
                            saturation_->refuted_cases());
  legacy.turns = static_cast<int>(turns_taken_);
  heir_(legacy);
  next_bequest_ = turns_taken_ * 3 / 2;
}

// The saturation holds all the other terms and clauses that are younger than the collector.
void Rounds::free_the_dead(Collector& collector, ClauseList alive) {
  saturation_.reset();
  const size_t worthwhile =
      std::min(std::max(kWorthCollecting, bytes_alive_), strategy_.restart_memory * kMegabyte / 2);
  if (collector.bytes_in_use() < bytes_alive_ + worthwhile) return;
  for (Theory* theory : context_.theories) theory->forget_units();
  if (reserve_ != nullptr)
    std::ranges::copy(reserve_->preprocessor.definitions().clauses(), std::back_inserter(alive));
  collector.collect(alive);
  bytes_alive_ = collector.bytes_in_use();
}

}  // namespace margay

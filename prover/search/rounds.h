// A search in rounds. Each is a fresh saturation of the input and of the lemmas that earlier rounds
// left; all else is freed. Most strategies have a single round, unless it fills the memory.
//
// It follows no paper.
#pragma once

#include <functional>
#include <optional>

#include "kernel/collector.h"
#include "prover/invention/trials.h"
#include "prover/search/lemmas.h"
#include "prover/search/saturation.h"

namespace margay {

class Rounds {
 public:
  // `log` may be null. It is left with the last round.
  Rounds(Context& context, const Strategy& strategy, Statistics& statistics, SearchLog* log)
      : context_(context), strategy_(strategy), statistics_(statistics), log_(log) {}

  // The empty clause, or null if there is nothing left to try. `reserve` may be null. Every round
  // starts with the `drawn` lemmas of other searches.
  const Clause* refute(const ClauseList& formulas, Reserve* reserve, const ClauseList& drawn);
  // Has `heir` called whenever the search has gone on for half as long again, and at `given_limit`.
  void bequeath_to(std::function<void(const Legacy&)> heir) { heir_ = std::move(heir); }

 private:
  static constexpr int kTurnsBeforeBequest = 200;
  enum class Ending : uint8_t { kDone, kSaturated, kCutShort };

  void plan_trials(const ClauseList& formulas);
  int64_t turns_for(int repeat) const;
  void renew_saturation();
  Ending saturate(int64_t turns, const Collector& collector);
  void bequeath();
  void free_the_dead(Collector& collector, ClauseList alive);

  Context& context_;
  const Strategy& strategy_;
  Statistics& statistics_;
  SearchLog* log_;
  Reserve* reserve_ = nullptr;
  Strategy round_strategy_ = strategy_;
  std::optional<Trials> trials_;
  std::optional<Saturation> saturation_;
  std::function<void(const Legacy&)> heir_;
  int64_t turns_taken_ = 0;
  int64_t next_bequest_ = kTurnsBeforeBequest;
  size_t bytes_alive_ = 0;
};

}  // namespace margay

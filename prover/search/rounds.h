// A search in rounds. Each is a fresh saturation of the input and of the lemmas that earlier rounds
// left; all else is freed. Most strategies have a single round, unless it fills the memory.
//
// It follows no paper.
#pragma once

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

  // The empty clause, or null if there is nothing left to try.
  const Clause* refute(const ClauseList& formulas);

 private:
  enum class Ending : uint8_t { kDone, kSaturated, kCutShort };

  void plan_trials(const ClauseList& formulas);
  int64_t turns_for(int repeat) const;
  void renew_saturation();
  Ending saturate(int64_t turns, const Collector& collector);
  void free_the_dead(Collector& collector, const ClauseList& lemmas);

  Context& context_;
  const Strategy& strategy_;
  Statistics& statistics_;
  SearchLog* log_;
  Strategy round_strategy_ = strategy_;
  std::optional<Trials> trials_;
  std::optional<Saturation> saturation_;
  int64_t turns_taken_ = 0;
  size_t bytes_alive_ = 0;
};

}  // namespace margay

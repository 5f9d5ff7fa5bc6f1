// The clauses that wait to be given. Each is in several queues, which take turns.
//
// No one rating suits every proof. The queues are after Schulz, "E - A Brainiac Theorem Prover"
// (2002).
#pragma once

#include <cstdint>
#include <functional>
#include <map>
#include <optional>
#include <queue>
#include <utility>
#include <vector>

#include "prover/guidance/guide.h"
#include "prover/search/clause_weight.h"
#include "prover/search/size_limit.h"

namespace margay {

class PassiveSet {
 public:
  // `log` may be null.
  PassiveSet(const Strategy& strategy, SearchLog* log);

  // A clause is rated by what it shares with the input, and with the clauses given so far.
  void study(Terms& terms, const ClauseList& input);
  void note_given(const Clause& clause) {
    if (guide_) guide_->note_given(clause);
  }
  uint32_t plain_weight(const Clause* clause) const { return weigher_.weigh(*clause).plain; }

  void push(const Clause* clause);
  // The clause is given before any in the queues.
  void push_urgent(const Clause* clause) { urgent_.push(clause); }
  // Null if there is none.
  const Clause* pop();

  const SizeLimit& sizes() const { return sizes_; }

 private:
  enum class Criterion : uint8_t {
    kAge,
    kSize,
    kGoal,
    kSupport,
    kDepth,
    kNegative,
    kGround,
    kModel
  };

  struct Queue {
    Criterion criterion;
    int turns;
    int credit = 0;
    // Priority in the upper half and slot in the lower, so that ties go to the older clause.
    std::priority_queue<uint64_t, std::vector<uint64_t>, std::greater<>> heap;
  };

  static uint32_t priority(Criterion criterion, const Clause& clause, Weight weight);
  void enqueue(const Clause* clause, Weight weight);
  void release_delayed();
  Queue& next_queue();

  const Strategy& strategy_;
  SearchLog* log_;
  ClauseWeigher weigher_;
  bool weighs_ = false;  // Whether any queue goes by that.
  std::optional<Guide> guide_;
  std::vector<Queue> queues_;
  std::queue<const Clause*> urgent_;
  ClauseList slots_;  // Null once taken from any queue.
  size_t waiting_ = 0;
  uint64_t turns_ = 0;
  std::multimap<uint64_t, std::pair<const Clause*, Weight>> delayed_;  // By when they are due.
  SizeLimit sizes_;
};

}  // namespace margay

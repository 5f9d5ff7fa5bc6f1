// What the processes of a run tell each other as they go. It lives in shared memory, so it can be
// read at any time, and what a killed worker had counted is not lost.
#pragma once

#include <array>
#include <atomic>
#include <cstddef>
#include <span>
#include <string>
#include <string_view>
#include <vector>

#include "prover/engine/statistics.h"
#include "prover/portfolio/hint_slot.h"

namespace margay {

// The place of one worker at a time. Aligned so that two workers never write to one cache line.
struct alignas(64) Lane {
  Statistics statistics;
  // The worker sets this when its search is over, which frees it from its slice.
  std::atomic<bool> has_answer = false;
};

class Board {
 public:
  explicit Board(size_t lane_count);
  ~Board();
  Board(const Board&) = delete;
  Board& operator=(const Board&) = delete;

  std::span<Lane> lanes() const { return lanes_; }

  void begin_slice(std::string_view strategy);
  // Once its worker is gone: adds the lane to the total, and clears it for the next.
  void end_slice(Lane& lane);
  // A line for the user. Lines beyond the first few thousand characters are dropped.
  void note(std::string_view line);
  // A line for the user, in case the run ends without an answer.
  void set_caveat(std::string_view line);
  // For a candidate whose proof has failed, and for one whose proof has only begun.
  HintSlot& final_hint();
  HintSlot& pending_hint();
  // A search for a proof has had nothing left to try.
  void note_dry_search();
  // Notes that a proof or a model was found, and why it could not be given.
  void drop_proof(std::string_view why);

  size_t dropped_proofs() const;
  size_t dry_searches() const;
  HintText hint() const;
  size_t slices_begun() const;
  std::string latest_strategy() const;
  std::string notes() const;
  std::string caveat() const;
  Statistics total() const;  // Of all workers, past and present.

 private:
  struct Header;

  size_t bytes_;
  Header* header_;
  std::span<Lane> lanes_;
};

}  // namespace margay

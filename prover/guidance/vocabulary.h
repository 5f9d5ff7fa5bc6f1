// Which symbols and terms the goal, the other input and the given clauses have, and the features
// that compare a clause with them.
#pragma once

#include <array>
#include <cstdint>
#include <vector>

#include "kernel/clause.h"
#include "prover/guidance/features.h"

namespace margay {

class Vocabulary {
 public:
  explicit Vocabulary(const ClauseList& input);

  void note_given(const Clause& clause);
  // Fills in all but the features of the derivation.
  void describe(const Clause& clause, Features& features);

 private:
  class Census;

  enum Mark : uint8_t { kInGoal = 1, kInInput = 2, kSeen = 4, kAsserted = 8, kDenied = 16 };
  struct TermRecord {
    uint32_t last_census : 27 = 0;
    uint32_t marks : 5 = 0;
  };
  struct SymbolRecord {
    uint32_t last_census = 0;
    int32_t input_clauses = 0;
    // 100 in the goal. Elsewhere, how much of the best clause with this symbol is close to the
    // goal.
    int32_t affinity = 0;
    int32_t given_clauses = 0;
    std::array<int32_t, 2> given_literals{};  // By sign.
  };
  struct Lookalikes {
    uint16_t given = 0;
    uint16_t rated = 0;
  };
  static constexpr int32_t kGoalAffinity = 100;
  static constexpr size_t kEdgeSlots = 1 << 14;
  static constexpr size_t kLookalikeSlots = 1 << 16;

  TermRecord& term_record(Term term);
  SymbolRecord& symbol_record(uint32_t symbol);
  uint8_t& edge_marks(Term parent, uint32_t position);
  Lookalikes& lookalikes(uint64_t symbols_hash, const Clause* with_signs_of);
  void mark(const Clause& clause, uint8_t marks);
  void spread_affinity(const std::vector<std::vector<uint32_t>>& symbols_by_clause);

  std::vector<TermRecord> terms_;
  std::vector<SymbolRecord> symbols_;
  std::vector<uint8_t> edges_ = std::vector<uint8_t>(kEdgeSlots);
  std::vector<Lookalikes> lookalikes_ = std::vector<Lookalikes>(kLookalikeSlots);
  uint32_t censuses_ = 0;
  uint32_t given_ = 0;
  size_t input_clauses_;
  uint64_t goal_size_ = 0;
  uint32_t worst_rank_ = 0;
};

}  // namespace margay

// Frees the terms and clauses that a search no longer needs. Nothing moves, but the survivors get
// new ids, in their old order, so that tables by id stay small.
#pragma once

#include <cstddef>
#include <cstdint>

#include "kernel/clause.h"

namespace margay {

class Collector {
 public:
  // The terms and clauses that exist now stay for good.
  explicit Collector(Clauses& clauses);

  // Of the later ones, dead or alive.
  size_t bytes_in_use() const;
  // Keeps `roots` with their derivations, the split atoms, the definitions of symbols, and every
  // term without arguments. Whoever holds any other term or clause, or an id, must forget it.
  void collect(const ClauseList& roots);

 private:
  class Marker;

  Clauses& clauses_;
  uint32_t old_clauses_;
  uint32_t old_terms_;
};

}  // namespace margay

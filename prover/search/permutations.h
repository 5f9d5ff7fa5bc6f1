// Once a symbol is known to be associative and commutative, superposition would go on to derive
// every permutation of every sum. An equation that only permutes is redundant, but for the few
// small ones that ordered rewriting needs (Avenhaus, Hillenbrand and Löchner).
#pragma once

#include <absl/container/flat_hash_map.h>

#include <cstdint>

#include "kernel/clause.h"

namespace margay {

class Permutations {
 public:
  void note_active(const Clause& clause);
  bool make_redundant(const Clause& clause) const;

 private:
  enum Law : uint8_t { kCommutative = 1, kAssociative = 2, kBothLaws = 3 };

  bool is_sum(Term term) const;
  uint64_t hash_modulo_laws(Term term) const;
  uint64_t hash_of_summands(Term term, Term head) const;

  absl::flat_hash_map<Term, uint8_t> laws_;  // By head.
  bool has_sums_ = false;
};

}  // namespace margay

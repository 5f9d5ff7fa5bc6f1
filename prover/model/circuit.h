// Boolean gates on top of CaDiCaL, by Tseitin's encoding. Constants are folded and equal gates are
// shared, so whatever the domains already decide never reaches the solver.
#pragma once

#include <absl/container/flat_hash_map.h>
#include <absl/container/flat_hash_set.h>
#include <absl/container/inlined_vector.h>
#include <absl/types/span.h>

#include <cstddef>
#include <memory>

#include "prover/model/effort.h"

namespace margay::finder {

// A literal of the solver: -bit is its negation.
using Bit = int;
using Bits = absl::InlinedVector<Bit, 6>;
inline constexpr Bit kOn = 1;
inline constexpr Bit kOff = -kOn;

inline bool is_constant(Bit bit) { return bit == kOn || bit == kOff; }

class Circuit {
 public:
  explicit Circuit(Effort& effort);
  ~Circuit();
  Circuit(const Circuit&) = delete;
  Circuit& operator=(const Circuit&) = delete;

  Bit input() { return ++last_variable_; }
  Bit all(Bits bits);
  Bit any(Bits bits);
  Bit same(Bit first, Bit second) { return select({first, -first}, {second, -second}); }
  // The option whose guard is on. Exactly one guard must be, whatever the inputs.
  Bit select(absl::Span<const Bit> guards, absl::Span<const Bit> options);

  // Says outright what follows anyway, which lets the solver reason backwards.
  void note_exactly_one(Bits bits);

  // Clauses may still be added after solving, and what the solver has learnt is kept.
  void require_any(absl::Span<const Bit> clause);
  bool solve(absl::Span<const Bit> assumptions);
  // After a success.
  bool is_on(Bit bit) const;
  // After a failure: whether the assumption had a part in it.
  bool is_to_blame(Bit assumption) const;

 private:
  class Solver;
  Solver& solver();

  Effort& effort_;
  std::unique_ptr<Solver> solver_;  // Many circuits are constant, and never need one.
  Bit last_variable_ = kOn;
  size_t literals_ = 0;
  absl::flat_hash_map<Bits, Bit> conjunctions_;
  absl::flat_hash_map<Bits, Bit> selections_;  // By guard, option, guard, option and so on.
  absl::flat_hash_set<Bits> noted_;
};

}  // namespace margay::finder

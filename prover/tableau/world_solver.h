// A CDCL solver for what can be true together in one world. Its clauses are about the variable X0,
// so what it learns is a Clause that holds in every world. It decides only what a true literal
// calls for, which leaves most of a large problem alone.
#pragma once

#include <absl/container/flat_hash_map.h>

#include <cstdint>
#include <deque>
#include <optional>
#include <span>
#include <vector>

#include "kernel/clause.h"

namespace margay::tableau {

// A literal: twice the number of its atom, plus one if it is negative.
using Bit = uint32_t;

class WorldSolver {
 public:
  explicit WorldSolver(Clauses& clauses) : clauses_(clauses) {}

  Bit bit_of(const Literal& literal);
  Literal literal_of(Bit bit) const { return atom_literal(atoms_[bit / 2].term, bit % 2 == 0); }

  // A clause has no literal twice. This one is to be satisfied whenever `occasion` is true, or
  // always if there is none.
  void require(const Clause* clause, std::optional<Bit> occasion);
  // This one only rules assignments out.
  void add_lemma(const Clause* clause) { attach(clause); }

  // A clause that denies some of `assumed`, which are not complementary. Null if they can all be
  // true, and then truths() has what else is.
  const Clause* refute(std::span<const Bit> assumed);
  const std::vector<Bit>& truths() const { return trail_; }

 private:
  struct Row {
    std::vector<Bit> bits;  // The first two are watched.
    const Clause* proof;
  };
  struct Atom {
    Term term = nullptr;
    const Row* reason = nullptr;
    uint32_t level = 0;
    uint64_t last_conflict = 0;  // The latest that it took part in.
    uint64_t visited_by = 0;     // The latest derivation that reached it.
  };
  // The assumptions share one level, above the facts and below the decisions.
  static constexpr uint32_t kAssumptionLevel = 1;

  uint32_t level() const { return static_cast<uint32_t>(level_starts_.size()); }
  const Row* attach(const Clause* clause);
  Row& store(const Clause* clause);
  void assign(Bit bit, const Row* reason);
  const Row* propagate();
  void backtrack(uint32_t level);
  std::optional<Bit> next_decision();
  void learn(const Row& conflict);
  const Clause* derive(const Row& conflict, std::span<const Bit> kept);
  void explain(const Row& row, std::vector<Premise>& chain, LiteralList& decisions);

  Clauses& clauses_;
  absl::flat_hash_map<Term, uint32_t> numbers_;
  std::vector<Atom> atoms_;
  std::deque<Row> rows_;
  std::vector<int8_t> values_;  // These three are by literal. A value is 1, -1 or 0.
  std::vector<std::vector<Row*>> watches_;
  std::vector<std::vector<const Row*>> called_for_;
  std::vector<const Row*> always_called_for_;
  std::vector<Bit> trail_;
  std::vector<size_t> level_starts_;
  size_t propagated_ = 0;
  size_t served_ = 0;  // Of the lists of clauses called for: the standing one, then the trail's.
  size_t served_rows_ = 0;  // Within the next of them.
  uint64_t conflicts_ = 0;
  uint64_t derivations_ = 0;
  const Clause* contradiction_ = nullptr;
};

}  // namespace margay::tableau

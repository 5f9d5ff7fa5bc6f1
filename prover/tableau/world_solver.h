// The SAT solver for what can be true together in one world. Its clauses are about the variable X0,
// so what it learns is a Clause that holds in every world.
#pragma once

#include <absl/container/flat_hash_map.h>

#include <cstdint>
#include <optional>
#include <span>
#include <vector>

#include "prover/sat/required_clauses.h"

namespace margay::tableau {

class WorldSolver final : SatClient {
 public:
  explicit WorldSolver(Clauses& clauses) : clauses_(clauses), solver_(*this), required_(solver_) {}

  Bit bit_of(const Literal& literal);
  Literal literal_of(Bit bit) const { return atom_literal(atoms_[bit / 2].term, bit % 2 == 0); }

  // A clause has no literal twice. This one is to be satisfied whenever `occasion` is true, or
  // always if there is none.
  void require(const Clause* clause, std::optional<Bit> occasion);
  // This one only rules assignments out.
  void add_lemma(const Clause* clause) { solver_.add({bits_of(clause), clause}); }

  // A clause that denies some of `assumed`, which are not complementary. Null if they can all be
  // true, and then truths() has what else is.
  const Clause* refute(std::span<const Bit> assumed) { return solver_.solve(assumed); }
  const std::vector<Bit>& truths() const { return solver_.trail(); }

 private:
  struct Atom {
    Term term = nullptr;
    uint64_t last_conflict = 0;  // The latest that it took part in.
  };

  std::vector<Bit> bits_of(const Clause* clause);
  const Clause* resolve(std::span<const Bit> bits, std::span<const Premise> chain) override;
  std::optional<Bit> decide() override;
  void on_backtracked() override { required_.on_backtracked(); }
  void on_conflict(std::vector<uint32_t>& variables) override;

  Clauses& clauses_;
  SatSolver solver_;
  RequiredClauses required_;
  absl::flat_hash_map<Term, uint32_t> numbers_;
  std::vector<Atom> atoms_;
};

}  // namespace margay::tableau

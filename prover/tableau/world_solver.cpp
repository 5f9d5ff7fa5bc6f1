#include "prover/tableau/world_solver.h"

#include <algorithm>
#include <utility>

namespace margay::tableau {

Bit WorldSolver::bit_of(const Literal& literal) {
  const auto [entry, is_new] = numbers_.try_emplace(literal.left, atoms_.size());
  if (is_new) {
    atoms_.push_back({literal.left});
    solver_.add_variable();
  }
  return 2 * entry->second + (literal.positive ? 0 : 1);
}

std::vector<Bit> WorldSolver::bits_of(const Clause* clause) {
  std::vector<Bit> bits;
  for (const Literal& literal : clause->literals()) bits.push_back(bit_of(literal));
  return bits;
}

void WorldSolver::require(const Clause* clause, std::optional<Bit> occasion) {
  add_lemma(clause);
  required_.require(bits_of(clause), occasion);
}

const Clause* WorldSolver::resolve(std::span<const Bit> bits, std::span<const Premise> chain) {
  LiteralList literals;
  for (const Bit bit : bits) literals.push_back(literal_of(bit));
  return clauses_.derive(literals, {.rule = Rule::kResolve, .premises = chain});
}

// From the first clause that is called for and not yet true, the literal of the latest conflict.
std::optional<Bit> WorldSolver::decide() {
  const std::vector<Bit>* bits = required_.next_unsatisfied();
  if (bits == nullptr) return {};
  return std::ranges::max(*bits, {}, [&](Bit bit) {
    return std::pair(solver_.is_open(bit), atoms_[bit / 2].last_conflict);
  });
}

void WorldSolver::on_conflict(std::vector<uint32_t>& variables) {
  for (const uint32_t variable : variables) atoms_[variable].last_conflict = solver_.conflicts();
}

}  // namespace margay::tableau

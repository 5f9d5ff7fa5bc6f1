#include "prover/tableau/world_solver.h"

#include <algorithm>
#include <functional>
#include <utility>

namespace margay::tableau {

Bit WorldSolver::bit_of(const Literal& literal) {
  const auto [entry, is_new] = numbers_.try_emplace(literal.left, atoms_.size());
  if (is_new) {
    atoms_.push_back({literal.left});
    values_.resize(2 * atoms_.size());
    watches_.resize(2 * atoms_.size());
    called_for_.resize(2 * atoms_.size());
  }
  return 2 * entry->second + (literal.positive ? 0 : 1);
}

void WorldSolver::require(const Clause* clause, std::optional<Bit> occasion) {
  const Row* row = attach(clause);
  (occasion ? called_for_[*occasion] : always_called_for_).push_back(row);
}

WorldSolver::Row& WorldSolver::store(const Clause* clause) {
  Row& row = rows_.emplace_back(Row{{}, clause});
  for (const Literal& literal : clause->literals()) row.bits.push_back(bit_of(literal));
  return row;
}

const WorldSolver::Row* WorldSolver::attach(const Clause* clause) {
  backtrack(0);
  Row& row = store(clause);
  std::vector<Bit>& bits = row.bits;
  if (std::ranges::any_of(bits, [&](Bit bit) { return values_[bit] > 0; })) return &row;
  const auto is_open = [&](Bit bit) { return values_[bit] == 0; };
  const auto open = std::stable_partition(bits.begin(), bits.end(), is_open) - bits.begin();
  if (open == 0) {
    contradiction_ = derive(row, {});
  } else if (open == 1) {
    assign(bits[0], &row);
  } else {
    watches_[bits[0]].push_back(&row);
    watches_[bits[1]].push_back(&row);
  }
  return &row;
}

// A fact gets a unit clause for its reason, so that its derivation is written once.
void WorldSolver::assign(Bit bit, const Row* reason) {
  if (level() == 0 && reason->bits.size() > 1) reason = &store(derive(*reason, {&bit, 1}));
  atoms_[bit / 2].reason = reason;
  atoms_[bit / 2].level = level();
  values_[bit] = 1;
  values_[bit ^ 1] = -1;
  trail_.push_back(bit);
}

const WorldSolver::Row* WorldSolver::propagate() {
  const Row* conflict = nullptr;
  while (conflict == nullptr && propagated_ < trail_.size()) {
    const Bit falsified = trail_[propagated_++] ^ 1;
    std::erase_if(watches_[falsified], [&](Row* row) {
      std::vector<Bit>& bits = row->bits;
      if (bits[0] == falsified) std::swap(bits[0], bits[1]);
      if (conflict != nullptr || values_[bits[0]] > 0) return false;
      const auto other =
          std::find_if(bits.begin() + 2, bits.end(), [&](Bit bit) { return values_[bit] >= 0; });
      if (other != bits.end()) {
        std::swap(bits[1], *other);
        watches_[bits[1]].push_back(row);
        return true;
      }
      if (values_[bits[0]] == 0) {
        assign(bits[0], row);
      } else {
        conflict = row;
      }
      return false;
    });
  }
  return conflict;
}

void WorldSolver::backtrack(uint32_t level) {
  served_ = served_rows_ = 0;
  if (level >= level_starts_.size()) return;
  for (; trail_.size() > level_starts_[level]; trail_.pop_back()) {
    values_[trail_.back()] = values_[trail_.back() ^ 1] = 0;
  }
  level_starts_.resize(level);
  propagated_ = trail_.size();
}

// From the first clause that is called for and not yet true, the literal of the latest conflict.
std::optional<Bit> WorldSolver::next_decision() {
  for (; served_ <= trail_.size(); ++served_, served_rows_ = 0) {
    const auto& rows = served_ == 0 ? always_called_for_ : called_for_[trail_[served_ - 1]];
    for (; served_rows_ < rows.size(); ++served_rows_) {
      const std::vector<Bit>& bits = rows[served_rows_]->bits;
      if (std::ranges::any_of(bits, [&](Bit bit) { return values_[bit] > 0; })) continue;
      return std::ranges::max(bits, {}, [&](Bit bit) {
        return std::pair(values_[bit] == 0, atoms_[bit / 2].last_conflict);
      });
    }
  }
  return std::nullopt;
}

const Clause* WorldSolver::refute(std::span<const Bit> assumed) {
  backtrack(0);
  while (contradiction_ == nullptr) {
    if (const Row* conflict = propagate()) {
      if (level() == 0) contradiction_ = derive(*conflict, {});
      if (level() == kAssumptionLevel) return derive(*conflict, {});
      if (level() > kAssumptionLevel) learn(*conflict);
    } else if (level() == 0) {
      level_starts_.push_back(trail_.size());
      for (const Bit bit : assumed) {
        if (values_[bit] < 0) return atoms_[bit / 2].reason->proof;
        if (values_[bit] == 0) assign(bit, nullptr);
      }
    } else if (const std::optional<Bit> decision = next_decision()) {
      level_starts_.push_back(trail_.size());
      assign(*decision, nullptr);
    } else {
      return nullptr;
    }
  }
  return contradiction_;
}

// Learns the clause at the first unique implication point.
void WorldSolver::learn(const Row& conflict) {
  ++conflicts_;
  std::vector<Bit> learned = {0};
  size_t unresolved = 0;
  size_t cursor = trail_.size();
  for (const Row* row = &conflict;; row = atoms_[trail_[cursor] / 2].reason) {
    for (const Bit bit : row->bits) {
      Atom& atom = atoms_[bit / 2];
      if (std::exchange(atom.last_conflict, conflicts_) == conflicts_ || atom.level == 0) continue;
      if (atom.level == level()) {
        ++unresolved;
      } else {
        learned.push_back(bit);
      }
    }
    while (atoms_[trail_[--cursor] / 2].last_conflict != conflicts_) {
    }
    if (--unresolved == 0) break;
  }
  learned[0] = trail_[cursor] ^ 1;
  const auto level_of = [&](Bit bit) { return atoms_[bit / 2].level; };
  std::ranges::stable_sort(learned, std::greater<>(), level_of);
  Row& row = store(derive(conflict, learned));
  backtrack(learned.size() == 1 ? 0 : level_of(learned[1]));
  if (learned.size() > 1) {
    watches_[learned[0]].push_back(&row);
    watches_[learned[1]].push_back(&row);
  }
  assign(learned[0], &row);
}

// Resolves `conflict` with the reasons for its literals, but for those `kept`. The clause has these
// first, and then the denial of each assumption that is reached.
const Clause* WorldSolver::derive(const Row& conflict, std::span<const Bit> kept) {
  ++derivations_;
  LiteralList literals;
  for (const Bit bit : kept) {
    atoms_[bit / 2].visited_by = derivations_;
    literals.push_back(literal_of(bit));
  }
  std::vector<Premise> chain;
  explain(conflict, chain, literals);
  return clauses_.derive(literals, {.rule = Rule::kResolve, .premises = chain});
}

// Premises come in an order in which they propagate, which is how a certificate replays them.
void WorldSolver::explain(const Row& row, std::vector<Premise>& chain, LiteralList& decisions) {
  for (const Bit bit : row.bits) {
    Atom& atom = atoms_[bit / 2];
    if (std::exchange(atom.visited_by, derivations_) == derivations_) continue;
    if (atom.reason == nullptr) {
      decisions.push_back(literal_of(bit));
    } else {
      explain(*atom.reason, chain, decisions);
    }
  }
  chain.push_back({row.proof});
}

}  // namespace margay::tableau

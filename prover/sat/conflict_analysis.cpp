// What the SAT solver learns from a conflict, and the Resolve steps that prove it.
#include <algorithm>
#include <utility>

#include "prover/sat/sat_solver.h"

namespace margay {

// Null for a decision or an assumption.
const SatClause* SatSolver::reason_for(Bit bit) {
  Variable& variable = variables_[bit / 2];
  if (std::exchange(variable.awaits_explanation, false))
    variable.reason = &database_.emplace_back(client_.explain(trail_[variable.assigned_at]));
  return variable.reason;
}

// Resolves away all of `clause` but the literals `kept`.
const Clause* SatSolver::strip_units(const SatClause& clause, std::span<const Bit> kept) {
  std::vector<Premise> premises;
  for (const Bit bit : clause.bits) {
    if (std::ranges::count(kept, bit) == 0) premises.push_back({variables_[bit / 2].unit});
  }
  if (premises.empty()) return clause.proof;
  premises.push_back({clause.proof});
  return client_.resolve(kept, premises);
}

// Resolves `conflict` with all reasons, down to the assumptions.
const Clause* SatSolver::deny_assumptions(const SatClause& conflict) {
  std::vector<Bit> reached = conflict.bits;
  for (const Bit bit : reached) variables_[bit / 2].marked = true;
  for (size_t next = 0; next < reached.size(); ++next) {
    const SatClause* reason = level_of(reached[next]) == 0 ? nullptr : reason_for(reached[next]);
    if (reason == nullptr) continue;
    for (const Bit bit : reason->bits) {
      if (!std::exchange(variables_[bit / 2].marked, true)) reached.push_back(bit);
    }
  }
  std::ranges::sort(reached, {}, [&](Bit bit) { return place_in_trail(bit); });
  std::vector<Bit> denied;
  std::vector<Premise> chain;
  for (const Bit bit : reached) {
    Variable& variable = variables_[bit / 2];
    variable.marked = false;
    if (variable.reason == nullptr) {
      denied.push_back(bit);
    } else {
      chain.push_back({variable.level == 0 ? variable.unit : variable.reason->proof});
    }
  }
  chain.push_back({conflict.proof});
  return client_.resolve(denied, chain);
}

// Learns the clause at the first unique implication point. Its premises are in the order in which
// they propagate, which is how the certificate replays them.
void SatSolver::learn(const SatClause& conflict) {
  if (level_starts_.empty()) {
    refutation_ = strip_units(conflict, {});
    return;
  }
  ++conflicts_;
  std::vector<Bit> learned = {0};
  std::vector<Premise> chain;
  std::vector<Premise> units;
  std::vector<uint32_t> marked;
  size_t unresolved = 0;
  size_t cursor = trail_.size();
  for (const SatClause* clause = &conflict;; clause = reason_for(trail_[cursor])) {
    chain.push_back({clause->proof});
    for (const Bit literal : clause->bits) {
      Variable& variable = variables_[literal / 2];
      if (std::exchange(variable.marked, true)) continue;
      marked.push_back(literal / 2);
      if (variable.level == 0) {
        units.push_back({variable.unit});
      } else if (variable.level == level_starts_.size()) {
        ++unresolved;
      } else {
        learned.push_back(literal);
      }
    }
    while (!variables_[trail_[--cursor] / 2].marked) {
    }
    if (--unresolved == 0) break;
  }
  learned[0] = trail_[cursor] ^ 1;
  minimise(learned, chain, units);
  for (const uint32_t variable : marked) variables_[variable].marked = false;
  client_.on_conflict(marked);

  units.insert(units.end(), chain.rbegin(), chain.rend());
  const Clause* proof = client_.resolve(learned, units);
  std::ranges::stable_sort(learned, std::greater<>(), [&](Bit bit) { return level_of(bit); });
  backtrack(learned.size() == 1 ? 0 : level_of(learned[1]));
  SatClause& clause = database_.emplace_back(SatClause{learned, proof});
  if (learned.size() > 1) watch(clause);
  assign(learned[0], &clause);
}

// Whether the marked variables and the fixed ones propagate to `index`.
bool SatSolver::is_implied(uint32_t index, std::vector<uint32_t>& examined) {
  Variable& variable = variables_[index];
  if (variable.reason == nullptr) return false;
  if (!variable.implied) {
    examined.push_back(index);
    variable.implied = std::ranges::all_of(variable.reason->bits, [&](Bit literal) {
      const Variable& other = variables_[literal / 2];
      return literal / 2 == index || other.marked || other.level == 0 ||
             is_implied(literal / 2, examined);
    });
  }
  return *variable.implied;
}

// Drops each literal that the others imply, and puts the reasons for that in the chain.
void SatSolver::minimise(std::vector<Bit>& learned, std::vector<Premise>& chain,
                         std::vector<Premise>& units) {
  std::vector<uint32_t> examined;
  const auto dropped = std::stable_partition(learned.begin() + 1, learned.end(),
                                             [&](Bit l) { return !is_implied(l / 2, examined); });
  for (const uint32_t variable : examined) variables_[variable].implied.reset();

  std::vector<uint32_t> implied;
  for (auto literal = dropped; literal != learned.end(); ++literal) implied.push_back(*literal / 2);
  learned.erase(dropped, learned.end());
  std::vector<uint32_t> newly_marked;
  for (size_t next = 0; next < implied.size(); ++next) {
    for (const Bit literal : variables_[implied[next]].reason->bits) {
      Variable& variable = variables_[literal / 2];
      if (std::exchange(variable.marked, true)) continue;
      newly_marked.push_back(literal / 2);
      variable.level == 0 ? units.push_back({variable.unit}) : implied.push_back(literal / 2);
    }
  }
  for (const uint32_t variable : newly_marked) variables_[variable].marked = false;
  std::ranges::sort(implied, std::greater<>(),
                    [&](uint32_t v) { return variables_[v].assigned_at; });
  for (const uint32_t variable : implied) chain.push_back({variables_[variable].reason->proof});
}

}  // namespace margay

#include "prover/sat/sat_solver.h"

#include <algorithm>
#include <utility>

namespace margay {

const Clause* derive_over_cases(Clauses& clauses, std::span<const Bit> bits, const Step& step) {
  absl::InlinedVector<Assumption, 16> assumptions;
  for (const Bit bit : bits) assumptions.push_back(bit ^ 1);
  return clauses.derive_under(assumptions, {}, step);
}

SatClause clause_over_cases(const Clause* empty_clause) {
  SatClause clause{{}, empty_clause};
  for (const Assumption assumption : empty_clause->assumptions())
    clause.bits.push_back(assumption ^ 1);
  return clause;
}

uint32_t SatSolver::add_variable() {
  variables_.emplace_back();
  values_.resize(2 * variables_.size());
  watches_.resize(2 * variables_.size());
  return static_cast<uint32_t>(variables_.size() - 1);
}

ClauseList SatSolver::proofs() const {
  ClauseList all;
  for (const auto* clauses : {&pending_, &database_}) {
    for (const SatClause& clause : *clauses) all.push_back(clause.proof);
  }
  return all;
}

// The assumptions share one level, above the facts and below the decisions.
const Clause* SatSolver::solve(std::span<const Bit> assumed, uint64_t patience) {
  constexpr uint64_t kConflictsPerRestart = 256;
  backtrack(0);
  for (uint64_t conflicts = 0; refutation_ == nullptr && conflicts < patience;) {
    if (const SatClause* conflict = next_conflict()) {
      if (level() == 1 && !assumed.empty()) return deny_assumptions(*conflict);
      learn(*conflict);
      if (++conflicts % kConflictsPerRestart == 0) backtrack(0);
    } else if (refutation_ != nullptr) {
      break;
    } else if (level() == 0 && !assumed.empty()) {
      if (const Clause* denial = assume(assumed)) return denial;
    } else if (const std::optional<Bit> decision = client_.decide()) {
      level_starts_.push_back(trail_.size());
      assign(*decision, nullptr);
    } else if (pending_.empty()) {
      break;
    }
  }
  return refutation_;
}

const Clause* SatSolver::assume(std::span<const Bit> assumed) {
  level_starts_.push_back(trail_.size());
  for (const Bit bit : assumed) {
    if (is_false(bit)) return variables_[bit / 2].unit;
    if (is_open(bit)) assign(bit, nullptr);
  }
  return nullptr;
}

const SatClause* SatSolver::next_conflict() {
  do {
    while (!pending_.empty()) {
      SatClause& clause = database_.emplace_back(std::move(pending_.front()));
      pending_.pop_front();
      if (const SatClause* conflict = attach(clause)) return conflict;
    }
    if (refutation_ != nullptr) return nullptr;
    if (const SatClause* conflict = propagate()) return conflict;
    client_.propagate();
  } while (!pending_.empty() || propagated_ < trail_.size());
  return nullptr;
}

// Goes back to where the clause would have implied a literal, or been false.
const SatClause* SatSolver::attach(SatClause& clause) {
  std::vector<Bit>& bits = clause.bits;
  if (level() > 0) {
    std::ranges::stable_sort(bits, std::greater<>(),
                             [&](Bit bit) { return is_false(bit) ? level_of(bit) : UINT32_MAX; });
    if (bits.size() < 2 || is_false(bits[1])) backtrack(bits.size() < 2 ? 0 : level_of(bits[1]));
  }
  if (level() == 0) {
    attach_without_decisions(clause);
    return nullptr;
  }
  watch(clause);
  if (is_false(bits[0])) return &clause;
  if (is_open(bits[0]) && is_false(bits[1])) assign(bits[0], &clause);
  return nullptr;
}

void SatSolver::attach_without_decisions(SatClause& clause) {
  std::vector<Bit>& bits = clause.bits;
  if (std::ranges::any_of(bits, [&](Bit bit) { return is_true(bit); })) return;
  const auto open =
      std::stable_partition(bits.begin(), bits.end(), [&](Bit bit) { return is_open(bit); }) -
      bits.begin();
  if (open == 0) {
    refutation_ = strip_units(clause, {});
  } else if (open == 1) {
    assign(bits[0], &clause);
  } else {
    watch(clause);
  }
}

void SatSolver::watch(SatClause& clause) {
  watches_[clause.bits[0]].push_back(&clause);
  watches_[clause.bits[1]].push_back(&clause);
}

void SatSolver::imply(Bit bit) {
  assign(bit, level() == 0 ? &database_.emplace_back(client_.explain(bit)) : nullptr);
  variables_[bit / 2].awaits_explanation = level() > 0;
}

void SatSolver::assign(Bit bit, const SatClause* reason) {
  Variable& variable = variables_[bit / 2];
  variable.reason = reason;
  variable.awaits_explanation = false;
  variable.level = level();
  if (variable.level == 0) variable.unit = strip_units(*reason, {&bit, 1});
  values_[bit] = 1;
  values_[bit ^ 1] = -1;
  variable.assigned_at = static_cast<uint32_t>(trail_.size());
  trail_.push_back(bit);
  client_.on_assigned(bit);
}

// Finds another watch in place of the second literal, which has become false.
bool SatSolver::rewatch(SatClause* clause) {
  auto& bits = clause->bits;
  for (size_t i = 2; i < bits.size(); ++i) {
    if (values_[bits[i]] < 0) continue;
    std::swap(bits[1], bits[i]);
    watches_[bits[1]].push_back(clause);
    return true;
  }
  return false;
}

const SatClause* SatSolver::propagate() {
  const SatClause* conflict = nullptr;
  while (conflict == nullptr && propagated_ < trail_.size()) {
    const Bit falsified = trail_[propagated_++] ^ 1;
    std::erase_if(watches_[falsified], [&](SatClause* clause) {
      auto& bits = clause->bits;
      if (bits[0] == falsified) std::swap(bits[0], bits[1]);
      if (conflict != nullptr || values_[bits[0]] > 0) return false;
      if (rewatch(clause)) return true;
      if (values_[bits[0]] == 0) {
        assign(bits[0], clause);
      } else {
        conflict = clause;
      }
      return false;
    });
  }
  return conflict;
}

void SatSolver::backtrack(uint32_t level) {
  if (level >= level_starts_.size()) return;
  for (; trail_.size() > level_starts_[level]; trail_.pop_back()) {
    values_[trail_.back()] = values_[trail_.back() ^ 1] = 0;
  }
  level_starts_.resize(level);
  propagated_ = trail_.size();
  client_.on_backtracked();
}

}  // namespace margay

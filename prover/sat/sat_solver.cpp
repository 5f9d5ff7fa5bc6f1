#include "prover/sat/sat_solver.h"

#include <algorithm>
#include <utility>

namespace margay {

void SatSolver::add(const Clause* empty_clause) {
  const auto assumptions = empty_clause->assumptions();
  const size_t known = variables_.size();
  while (!assumptions.empty() && variables_.size() <= assumptions.back() / 2) {
    const auto variable = static_cast<uint32_t>(variables_.size());
    variables_.emplace_back();
    model_.push_back(2 * variable + 1);
    values_.resize(2 * variables_.size());
    watches_.resize(2 * variables_.size());
    bump(variable);
  }
  pending_.push_back(empty_clause);
  if (std::ranges::any_of(assumptions, [&](Assumption a) { return !holds(a); })) return;
  // A new variable is in no other clause, so it can satisfy this one for free.
  const auto fresh =
      std::ranges::find_if(assumptions, [&](Assumption a) { return a / 2 >= known; });
  if (fresh != assumptions.end()) {
    model_[*fresh / 2] = *fresh ^ 1;
  } else {
    model_is_stale_ = true;
  }
}

const Clause* SatSolver::solve(uint64_t patience) {
  if (!std::exchange(model_is_stale_, false)) return refutation_;
  for (const Clause* clause : std::exchange(pending_, {})) attach(clause);
  constexpr uint64_t kConflictsPerRestart = 256;
  for (uint64_t conflicts = 0; refutation_ == nullptr && conflicts < patience;) {
    if (const SatClause* conflict = propagate()) {
      learn(*conflict);
      if (++conflicts % kConflictsPerRestart == 0) backtrack(0);
    } else if (!decide()) {
      break;
    }
  }
  backtrack(0);
  return refutation_;
}

ClauseList SatSolver::clauses() const {
  ClauseList all = pending_;
  for (const SatClause& clause : database_) all.push_back(clause.proof);
  return all;
}

// Adds a clause while no decision is in force.
void SatSolver::attach(const Clause* proof) {
  SatClause& clause = database_.emplace_back(SatClause{{}, proof});
  auto& literals = clause.literals;
  for (const Assumption assumption : proof->assumptions()) literals.push_back(assumption ^ 1);
  if (std::ranges::any_of(literals, [&](Assumption l) { return values_[l] > 0; })) return;
  const auto is_open = [&](Assumption literal) { return values_[literal] == 0; };
  const auto open =
      std::stable_partition(literals.begin(), literals.end(), is_open) - literals.begin();
  if (open == 0) {
    refutation_ = strip_units(clause, {});
  } else if (open == 1) {
    assign(literals[0], &clause);
  } else {
    watches_[literals[0]].push_back(&clause);
    watches_[literals[1]].push_back(&clause);
  }
}

// Resolves away all of `clause` but the assumptions `kept`.
const Clause* SatSolver::strip_units(const SatClause& clause, std::span<const Assumption> kept) {
  std::vector<Premise> premises;
  for (const Assumption literal : clause.literals) {
    if (std::ranges::count(kept, literal ^ 1) == 0)
      premises.push_back({variables_[literal / 2].unit});
  }
  if (premises.empty()) return clause.proof;
  premises.push_back({clause.proof});
  return clauses_.derive_under(kept, {}, {.rule = Rule::kResolve, .premises = premises});
}

void SatSolver::assign(Assumption literal, const SatClause* reason) {
  Variable& variable = variables_[literal / 2];
  variable.reason = reason;
  variable.level = static_cast<uint32_t>(level_starts_.size());
  const Assumption opposite = literal ^ 1;
  if (variable.level == 0) variable.unit = strip_units(*reason, {&opposite, 1});
  values_[literal] = 1;
  values_[opposite] = -1;
  if (std::exchange(model_[literal / 2], literal) != literal) falsified_.push_back(opposite);
  variable.assigned_at = static_cast<uint32_t>(trail_.size());
  trail_.push_back(literal);
}

// Finds another watch in place of the second literal, which has become false.
bool SatSolver::rewatch(SatClause* clause) {
  auto& literals = clause->literals;
  for (size_t i = 2; i < literals.size(); ++i) {
    if (values_[literals[i]] < 0) continue;
    std::swap(literals[1], literals[i]);
    watches_[literals[1]].push_back(clause);
    return true;
  }
  return false;
}

const SatSolver::SatClause* SatSolver::propagate() {
  const SatClause* conflict = nullptr;
  while (conflict == nullptr && propagated_ < trail_.size()) {
    const Assumption falsified = trail_[propagated_++] ^ 1;
    std::erase_if(watches_[falsified], [&](SatClause* clause) {
      auto& literals = clause->literals;
      if (literals[0] == falsified) std::swap(literals[0], literals[1]);
      if (conflict != nullptr || values_[literals[0]] > 0) return false;
      if (rewatch(clause)) return true;
      if (values_[literals[0]] == 0) {
        assign(literals[0], clause);
      } else {
        conflict = clause;
      }
      return false;
    });
  }
  return conflict;
}

// Learns the clause at the first unique implication point. Its premises are in the order in which
// they propagate, which is how the certificate replays them.
void SatSolver::learn(const SatClause& conflict) {
  if (level_starts_.empty()) {
    refutation_ = strip_units(conflict, {});
    return;
  }
  std::vector<Assumption> learned = {0};
  std::vector<Premise> chain;
  std::vector<Premise> units;
  std::vector<uint32_t> marked;
  size_t unresolved = 0;
  size_t cursor = trail_.size();
  for (const SatClause* clause = &conflict;; clause = variables_[trail_[cursor] / 2].reason) {
    chain.push_back({clause->proof});
    for (const Assumption literal : clause->literals) {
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
  std::ranges::sort(marked, {}, [&](uint32_t variable) { return variables_[variable].position; });
  for (const uint32_t variable : marked) {
    variables_[variable].marked = false;
    bump(variable);
  }

  units.insert(units.end(), chain.rbegin(), chain.rend());
  std::vector<Assumption> assumptions = learned;
  for (Assumption& assumption : assumptions) assumption ^= 1;
  const Clause* proof =
      clauses_.derive_under(assumptions, {}, {.rule = Rule::kResolve, .premises = units});
  const auto level_of = [&](Assumption literal) { return variables_[literal / 2].level; };
  std::ranges::stable_sort(learned, std::greater<>(), level_of);
  backtrack(learned.size() == 1 ? 0 : level_of(learned[1]));
  SatClause& clause = database_.emplace_back(SatClause{learned, proof});
  if (learned.size() > 1) {
    watches_[learned[0]].push_back(&clause);
    watches_[learned[1]].push_back(&clause);
  }
  assign(learned[0], &clause);
}

// Whether the marked variables and the fixed ones propagate to `index`.
bool SatSolver::is_implied(uint32_t index, std::vector<uint32_t>& examined) {
  Variable& variable = variables_[index];
  if (variable.reason == nullptr) return false;
  if (!variable.implied) {
    examined.push_back(index);
    variable.implied = std::ranges::all_of(variable.reason->literals, [&](Assumption literal) {
      const Variable& other = variables_[literal / 2];
      return literal / 2 == index || other.marked || other.level == 0 ||
             is_implied(literal / 2, examined);
    });
  }
  return *variable.implied;
}

// Drops each literal that the others imply, and puts the reasons for that in the chain.
void SatSolver::minimise(std::vector<Assumption>& learned, std::vector<Premise>& chain,
                         std::vector<Premise>& units) {
  std::vector<uint32_t> examined;
  const auto dropped = std::stable_partition(learned.begin() + 1, learned.end(), [&](Assumption l) {
    return !is_implied(l / 2, examined);
  });
  for (const uint32_t variable : examined) variables_[variable].implied.reset();

  std::vector<uint32_t> implied;
  for (auto literal = dropped; literal != learned.end(); ++literal) implied.push_back(*literal / 2);
  learned.erase(dropped, learned.end());
  std::vector<uint32_t> newly_marked;
  for (size_t next = 0; next < implied.size(); ++next) {
    for (const Assumption literal : variables_[implied[next]].reason->literals) {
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

void SatSolver::bump(uint32_t variable) {
  if (order_.size() > 2 * variables_.size()) {
    size_t kept = 0;
    for (size_t i = 0; i < order_.size(); ++i) {
      if (variables_[order_[i]].position != i) continue;
      variables_[order_[i]].position = static_cast<uint32_t>(kept);
      order_[kept++] = order_[i];
    }
    order_.resize(kept);
  }
  variables_[variable].position = static_cast<uint32_t>(order_.size());
  order_.push_back(variable);
  undecided_below_ = order_.size();
}

void SatSolver::backtrack(uint32_t level) {
  if (level >= level_starts_.size()) return;
  for (; trail_.size() > level_starts_[level]; trail_.pop_back()) {
    values_[trail_.back()] = values_[trail_.back() ^ 1] = 0;
  }
  level_starts_.resize(level);
  propagated_ = trail_.size();
  undecided_below_ = order_.size();
}

bool SatSolver::decide() {
  for (; undecided_below_ > 0; --undecided_below_) {
    const Assumption literal = model_[order_[undecided_below_ - 1]];
    if (values_[literal] != 0) continue;
    level_starts_.push_back(trail_.size());
    assign(literal, nullptr);
    return true;
  }
  return false;
}

}  // namespace margay

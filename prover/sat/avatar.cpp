#include "prover/sat/avatar.h"

#include <algorithm>
#include <utility>

#include "prover/sat/short_refutation.h"

namespace margay {

bool Avatar::split(const Clause* clause) {
  std::optional<Splitter::Split> split = splitter_.split(clause);
  if (!split) return false;
  unsettled_.push_back(splits_.size());
  add_conflict(split->cases);
  std::ranges::sort(split->parts);
  splits_.push_back(std::move(*split));
  return true;
}

void Avatar::add_conflict(const Clause* empty_clause) {
  states_.resize(std::max<size_t>(states_.size(), (empty_clause->assumptions().back() | 1) + 1));
  solver_.add(empty_clause);
  stale_ = true;
}

bool Avatar::holds(const Clause& clause) const {
  return std::ranges::all_of(clause.assumptions(),
                             [&](Assumption assumption) { return states_[assumption].in_force; });
}

bool Avatar::park(const Clause* clause) {
  for (const Assumption assumption : clause->assumptions()) {
    if (states_[assumption].in_force) continue;
    states_[assumption].parked.push_back(clause);
    return true;
  }
  return false;
}

void Avatar::add_active(ActiveClause& active) {
  for (const Assumption assumption : active.clause->assumptions()) {
    states_[assumption].dependents.push_back(&active);
  }
}

bool Avatar::suspend(const Clause* clause, const Clause* reason) {
  bool conditional = false;
  for (const Assumption assumption : reason->assumptions()) {
    if (std::ranges::binary_search(clause->assumptions(), assumption)) continue;
    states_[assumption].suspended.push_back(suspended_.size());
    conditional = true;
  }
  if (conditional) suspended_.push_back(clause);
  return conditional;
}

Avatar::Change Avatar::update() {
  Change change;
  if (!std::exchange(stale_, false)) return change;
  if (const Clause* refutation = solver_.solve())
    return {shortest_refutation(clauses_, refutation)};
  for (const Assumption assumption : solver_.take_falsified()) {
    if (!solver_.holds(assumption)) retract(assumption, change);
  }
  for (const size_t split : std::exchange(unsettled_, {})) settle(split, change);
  return change;
}

void Avatar::retract(Assumption assumption, Change& change) {
  State& state = states_[assumption];
  state.in_force = false;
  for (const size_t split : std::exchange(state.supported, {})) unsettled_.push_back(split);
  for (ActiveClause* active : std::exchange(state.dependents, {})) {
    if (std::exchange(active->in_use, false)) state.parked.push_back(active->clause);
  }
  for (const size_t index : std::exchange(state.suspended, {})) {
    const Clause* clause = std::exchange(suspended_[index], nullptr);
    if (clause != nullptr) change.returning.push_back(clause);
  }
}

// Finds a true literal of the split, if possible one that brings in no new component.
void Avatar::settle(size_t split, Change& change) {
  const std::vector<Assumption>& parts = splits_[split].parts;
  Assumption support = 0;
  for (const Assumption assumption : splits_[split].cases->assumptions()) {
    const Assumption literal = assumption ^ 1;
    if (!solver_.holds(literal)) continue;
    support = literal;
    if (states_[literal].in_force || !std::ranges::binary_search(parts, literal)) {
      states_[literal].supported.push_back(split);
      return;
    }
  }
  State& state = states_[support];
  state.supported.push_back(split);
  state.in_force = true;
  const Clause* component = splitter_.component(support);
  change.components.push_back(component);
  for (const Clause* clause : std::exchange(state.parked, {})) {
    if (clause != component) change.returning.push_back(clause);
  }
}

}  // namespace margay

#include "prover/search/clause_history.h"

#include <algorithm>

#include "kernel/scramble.h"

namespace margay {
namespace {

// Blind to the order of literals and of sides.
uint64_t clause_hash(const Clause& clause) {
  uint64_t hash = 0;
  for (const Literal& literal : clause.literals()) {
    uint64_t sides = literal.positive ? 1 : 2;
    literal.for_each_side([&](Term side) { sides += scramble(side->id); });
    hash += scramble(sides);
  }
  for (const Assumption assumption : clause.assumptions()) hash = scramble(hash + assumption);
  return hash;
}

}  // namespace

bool ClauseHistory::is_new(const Clause* clause) {
  const Clause*& earlier = by_hash_[clause_hash(*clause)];
  if (earlier == nullptr || fate(earlier) == Fate::kDropped) {
    earlier = clause;
    return true;
  }
  if (fate(earlier) == Fate::kOpen) fate(earlier) = Fate::kKept;
  return false;
}

bool ClauseHistory::drop_if_orphan(const Clause* clause) {
  if (fate(clause) == Fate::kKept) return false;
  // Back through the simplifications of a conclusion, but not into a clause that was given.
  const Clause* origin = clause;
  while (origin->step().rule != Rule::kPara) {
    const auto premises = origin->step().premises;
    if (premises.empty() || premises[0].clause->depth() != origin->depth()) return false;
    origin = premises[0].clause;
    if (fate(origin) != Fate::kOpen) return false;
  }
  const bool orphan = std::ranges::any_of(origin->step().premises, [&](const Premise& premise) {
    return fate(premise.clause) == Fate::kRetired;
  });
  if (orphan) fate(clause) = Fate::kDropped;
  return orphan;
}

}  // namespace margay

#include "calculus/resolution_trimming.h"

#include <absl/container/flat_hash_map.h>
#include <absl/container/flat_hash_set.h>

#include <algorithm>
#include <array>
#include <vector>

namespace margay {
namespace {

constexpr uint32_t kNoNogood = UINT32_MAX;

// An empty clause under assumptions says that they do not all hold.
struct Nogood {
  const Clause* clause;
  std::vector<Assumption> assumptions;  // The first two are watched.
  std::vector<uint32_t> chain;          // Its premises, in the order in which they propagate.
  bool needed = false;
};

// Which assumptions hold, and why.
class Trail {
 public:
  explicit Trail(size_t assumptions) : holds_(assumptions), reasons_(assumptions) {}

  bool holds(Assumption assumption) const { return holds_[assumption] != 0; }
  size_t size() const { return trail_.size(); }
  Assumption operator[](size_t position) const { return trail_[position]; }
  uint32_t position_of(Assumption assumption) const { return holds_[assumption] - 1; }
  uint32_t reason(Assumption assumption) const { return reasons_[assumption]; }

  void push(Assumption assumption, uint32_t reason) {
    trail_.push_back(assumption);
    holds_[assumption] = trail_.size();
    reasons_[assumption] = reason;
  }
  void shrink(size_t size) {
    for (; trail_.size() > size; trail_.pop_back()) holds_[trail_.back()] = 0;
  }

 private:
  std::vector<Assumption> trail_;
  std::vector<uint32_t> holds_;  // One more than the position on the trail, or 0.
  std::vector<uint32_t> reasons_;
};

class ResolutionTrimmer {
 public:
  ResolutionTrimmer(Clauses& clauses, const Clause* refutation)
      : clauses_(clauses), trail_(2 * clauses.split_atom_count()) {
    collect(resolution_proof_of(refutation));
    for (auto& watches : watches_) watches.resize(2 * clauses.split_atom_count());
    visited_.resize(2 * clauses.split_atom_count());
  }

  size_t learned_count() const { return nogoods_.size() - first_learned_; }

  const Clause* trim() {
    assume_units();
    for (uint32_t i = 0; i < nogoods_.size(); ++i) watch(i);
    nogoods_.back().needed = true;
    for (uint32_t i = nogoods_.size(); i-- > first_learned_;) {
      if (trail_.size() > 0 && trail_.reason(trail_[trail_.size() - 1]) == i) {
        trail_.shrink(trail_.size() - 1);
      }
      if (nogoods_[i].needed) derive_again(i);
    }
    trail_.shrink(0);
    for (size_t i = first_learned_; i < nogoods_.size(); ++i) {
      if (nogoods_[i].needed) conclude(nogoods_[i]);
    }
    return nogoods_.back().clause;
  }

 private:
  void collect(const ResolutionProof& proof) {
    absl::flat_hash_map<const Clause*, uint32_t> numbers;
    const auto add = [&](const Clause* clause) {
      numbers[clause] = nogoods_.size();
      nogoods_.push_back({clause, {clause->assumptions().begin(), clause->assumptions().end()}});
    };
    for (const Clause* clause : proof.given) add(clause);
    first_learned_ = nogoods_.size();
    for (const Clause* clause : proof.learned) {
      add(clause);
      for (const Premise& premise : clause->step().premises) {
        nogoods_.back().chain.push_back(numbers.at(premise.clause));
      }
    }
  }

  void assume_units() {
    for (uint32_t i = 0; i < nogoods_.size(); ++i) {
      if (nogoods_[i].assumptions.size() != 1) continue;
      const Assumption denied = nogoods_[i].assumptions[0];
      if (!trail_.holds(denied) && !trail_.holds(denied ^ 1)) trail_.push(denied ^ 1, i);
    }
  }

  // Units leave the trail from its end, so the best watches are those that hold last, or never.
  void watch(uint32_t index) {
    Nogood& nogood = nogoods_[index];
    if (nogood.assumptions.size() < 2) return;
    std::ranges::stable_sort(nogood.assumptions, std::greater<>(),
                             [&](Assumption assumption) { return trail_.position_of(assumption); });
    for (const int i : {0, 1}) watches_[0][nogood.assumptions[i]].push_back(index);
  }

  void need(uint32_t index) {
    Nogood& nogood = nogoods_[index];
    if (std::exchange(nogood.needed, true) || nogood.assumptions.size() < 2) return;
    for (const int i : {0, 1}) watches_[1][nogood.assumptions[i]].push_back(index);
  }

  // The old chain stays if propagation finds none, since units may hide a clause from its watches.
  void derive_again(uint32_t index) {
    Nogood& nogood = nogoods_[index];
    const size_t units = trail_.size();
    const auto is_open = [&](Assumption a) { return !trail_.holds(a) && !trail_.holds(a ^ 1); };
    if (std::ranges::all_of(nogood.assumptions, is_open)) {
      for (const Assumption assumption : nogood.assumptions) trail_.push(assumption, kNoNogood);
      const uint32_t conflict = propagate(units, index);
      if (conflict != kNoNogood) nogood.chain = explain(conflict).chain;
      trail_.shrink(units);
    }
    for (const uint32_t premise : nogood.chain) need(premise);
  }

  // Uses the nogoods below `limit`, and one that is not needed yet only when the others are stuck.
  uint32_t propagate(size_t start, uint32_t limit) {
    std::array<size_t, 2> next = {start, start};
    while (next[0] < trail_.size()) {
      const bool needed = next[1] < trail_.size();
      const size_t before = trail_.size();
      const uint32_t conflict = visit_watches(trail_[next[needed ? 1 : 0]], needed, limit);
      if (conflict != kNoNogood) return conflict;
      if (needed || trail_.size() == before) ++next[needed ? 1 : 0];
    }
    return kNoNogood;
  }

  uint32_t visit_watches(Assumption assumption, bool needed, uint32_t limit) {
    auto& watches = watches_[needed ? 1 : 0];
    std::vector<uint32_t>& list = watches[assumption];
    for (size_t i = 0; i < list.size();) {
      const uint32_t index = list[i];
      auto& members = nogoods_[index].assumptions;
      if (index < limit && nogoods_[index].needed == needed) {
        if (members[0] == assumption) std::swap(members[0], members[1]);
        if (trail_.holds(members[0] ^ 1)) {
          ++i;
          continue;
        }
        const auto other = std::find_if(members.begin() + 2, members.end(),
                                        [&](Assumption a) { return !trail_.holds(a); });
        if (other == members.end()) {
          if (trail_.holds(members[0])) return index;
          trail_.push(members[0] ^ 1, index);
          if (!needed) break;
          ++i;
          continue;
        }
        std::swap(members[1], *other);
        watches[members[1]].push_back(index);
      }
      list[i] = list.back();
      list.pop_back();
    }
    return kNoNogood;
  }

  // The part of the trail that leads to a conflict: what it starts from, and what propagates.
  Nogood explain(uint32_t conflict) {
    std::vector<Assumption> causes;
    const auto add_causes = [&](uint32_t index) {
      for (const Assumption assumption : nogoods_[index].assumptions) {
        if (trail_.holds(assumption) && std::exchange(visited_[assumption], 1) == 0) {
          causes.push_back(assumption);
        }
      }
    };
    add_causes(conflict);
    for (size_t next = 0; next < causes.size(); ++next) {
      if (trail_.reason(causes[next]) != kNoNogood) add_causes(trail_.reason(causes[next]));
    }
    std::ranges::sort(causes, {}, [&](Assumption cause) { return trail_.position_of(cause); });
    Nogood explanation{};
    for (const Assumption cause : causes) {
      visited_[cause] = 0;
      if (trail_.reason(cause) == kNoNogood) {
        explanation.assumptions.push_back(cause);
      } else {
        explanation.chain.push_back(trail_.reason(cause));
      }
    }
    explanation.chain.push_back(conflict);
    return explanation;
  }

  // The premises may have lost assumptions, and then the conclusion may as well.
  void conclude(Nogood& nogood) {
    for (const Assumption assumption : nogood.assumptions) trail_.push(assumption, kNoNogood);
    for (const uint32_t index : nogood.chain) {
      const auto& members = nogoods_[index].assumptions;
      const auto open = std::ranges::find_if(members, [&](auto a) { return !trail_.holds(a); });
      if (open == members.end()) {
        restate(nogood, explain(index));
        break;
      }
      if (!trail_.holds(*open ^ 1)) trail_.push(*open ^ 1, index);
    }
    trail_.shrink(0);
  }

  void restate(Nogood& nogood, const Nogood& explanation) {
    std::vector<Premise> premises;
    for (const uint32_t index : explanation.chain) premises.push_back({nogoods_[index].clause});
    nogood.assumptions = explanation.assumptions;
    nogood.clause = premises.size() == 1
                        ? premises[0].clause
                        : clauses_.derive_under(nogood.assumptions, {},
                                                {.rule = Rule::kResolve, .premises = premises});
  }

  Clauses& clauses_;
  std::vector<Nogood> nogoods_;
  uint32_t first_learned_ = 0;
  Trail trail_;
  // By whether the nogood is needed, then by assumption.
  std::array<std::vector<std::vector<uint32_t>>, 2> watches_;
  std::vector<uint8_t> visited_;
};

}  // namespace

ResolutionProof resolution_proof_of(const Clause* refutation) {
  ResolutionProof proof;
  absl::flat_hash_set<const Clause*> seen;
  const auto add = [&](const Clause* clause) {
    if (!seen.insert(clause).second) return;
    (clause->step().rule == Rule::kResolve ? proof.learned : proof.given).push_back(clause);
  };
  add(refutation);
  for (size_t next = 0; next < proof.learned.size(); ++next) {
    for (const Premise& premise : proof.learned[next]->step().premises) add(premise.clause);
  }
  std::ranges::sort(proof.given, {}, &Clause::id);
  std::ranges::sort(proof.learned, {}, &Clause::id);
  return proof;
}

const Clause* trim_resolution(Clauses& clauses, const Clause* refutation) {
  constexpr double kWorthAnotherRound = 0.97;
  for (double limit = UINT32_MAX; refutation->step().rule == Rule::kResolve;) {
    ResolutionTrimmer trimmer(clauses, refutation);
    const auto count = static_cast<double>(trimmer.learned_count());
    if (count > limit) break;
    limit = kWorthAnotherRound * count;
    refutation = trimmer.trim();
  }
  return refutation;
}

}  // namespace margay

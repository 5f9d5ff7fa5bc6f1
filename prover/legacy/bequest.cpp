#include "prover/legacy/bequest.h"

#include <absl/container/flat_hash_map.h>
#include <absl/container/flat_hash_set.h>

#include <algorithm>
#include <functional>

#include "kernel/traversal.h"
#include "prover/legacy/packed_proofs.h"

namespace margay {
namespace {

constexpr size_t kMostLemmas = 200;
constexpr uint64_t kLargestLemma = 40;

// Another search would not know what a name or a Skolem function is about.
bool is_worth_passing_on(const Clause& clause) {
  bool is_plain = clause.depth() > 0 && clause.size() <= 2 && clause.assumptions().empty() &&
                  clause.symbol_count() <= kLargestLemma;
  for_each_subterm(clause.literals(), [&](Term term) {
    is_plain = is_plain && !(term->is_constant_headed() &&
                             (term->symbol()->origin == Origin::kAbbreviation ||
                              (term->has_skolem_function_head() && !term->is_ground())));
    return is_plain;
  });
  return is_plain;
}

ClauseList best_lemmas(ClauseList active, const ClauseList& history) {
  absl::flat_hash_map<const Clause*, uint64_t> uses;
  for (const Clause* clause : history) {
    for (const Premise& premise : clause->step().premises) ++uses[premise.clause];
  }
  std::erase_if(active, [](const Clause* clause) { return !is_worth_passing_on(*clause); });
  std::ranges::stable_sort(active, {}, [&](const Clause* clause) {
    constexpr uint64_t kUsesToHalve = 2;
    return 100 * clause->size() * clause->symbol_count() /
           (kUsesToHalve + std::bit_width(uses[clause]));
  });
  active.resize(std::min(active.size(), kMostLemmas));
  return active;
}

std::vector<uint32_t> premises_behind(const Problem& problem, const ClauseList& clauses) {
  std::vector<uint32_t> places;
  absl::flat_hash_set<const void*> seen;
  ClauseList pending(clauses.rbegin(), clauses.rend());
  while (!pending.empty()) {
    const Step& step = pending.back()->step();
    pending.pop_back();
    for (const Premise& premise : step.premises) {
      if (seen.insert(premise.clause).second) pending.push_back(premise.clause);
    }
    const Formula* source = step.input() == nullptr ? nullptr : step.input()->source;
    if (is_among(problem, source) && seen.insert(source).second)
      places.push_back(static_cast<uint32_t>(source - problem.formulas.data()));
  }
  return places;
}

}  // namespace

Legacy legacy_of(const Problem& problem, const ClauseList& active, const ClauseList& cases) {
  ClauseList all = active;
  all.insert(all.end(), cases.begin(), cases.end());
  Legacy legacy;
  // With numbers, a proof has laws and numerals that are the search's own.
  if (problem.number_types.empty())
    legacy.lemmas = pack_proofs(problem, best_lemmas(active, ancestors(all)));
  std::erase_if(all, [](const Clause* clause) { return !clause->from_goal(); });
  // A case that has been closed is the best sign of progress.
  std::ranges::sort(all, {}, [](const Clause* clause) {
    return std::pair(!clause->empty() || clause->step().rule == Rule::kSplit, clause->id());
  });
  legacy.premises = premises_behind(problem, all);
  return legacy;
}

}  // namespace margay

#include "prover/preprocess/elimination.h"

#include <absl/container/flat_hash_set.h>

#include <algorithm>
#include <array>
#include <map>

#include "calculus/paramodulation.h"
#include "kernel/traversal.h"

namespace margay {
namespace {

constexpr size_t kMostResolvents = 64;
constexpr int kPasses = 3;

struct Occurrence {
  const Clause* clause;
  uint32_t literal;
};

struct Uses {
  std::array<std::vector<Occurrence>, 2> by_sign;
  bool must_stay = false;  // It is within a term or an equation, or twice in a clause.
};

using UsesBySymbol = std::map<uint32_t, Uses>;

bool are_distinct_variables(TermSpan terms) {
  return std::ranges::all_of(terms, [&](Term term) {
    return term->is_variable() && std::ranges::count(terms, term) == 1;
  });
}

void note_uses(const Clause* clause, UsesBySymbol& uses) {
  const auto pin = [&](Term term) {
    if (term->has_proper_head() && term->type->is_predicate()) uses[term->index].must_stay = true;
    return true;
  };
  absl::InlinedVector<uint32_t, 8> met;
  for (uint32_t i = 0; i < clause->size(); ++i) {
    const Literal& literal = (*clause)[i];
    if (literal.is_equation() || !literal.left->has_proper_head()) {
      for_each_subterm(literal, pin);
      continue;
    }
    Uses& own = uses[literal.left->index];
    own.by_sign[literal.positive ? 1 : 0].push_back({clause, i});
    own.must_stay |= std::ranges::count(met, literal.left->index) > 0;
    met.push_back(literal.left->index);
    for (Term argument : literal.left->arguments()) for_each_subterm(argument, pin);
  }
}

// Otherwise two atoms might meet only once an equation has rewritten one of them.
bool resolves_for_certain(const Uses& uses) {
  return std::ranges::any_of(uses.by_sign, [](const std::vector<Occurrence>& occurrences) {
    return std::ranges::all_of(occurrences, [](const Occurrence& at) {
      return are_distinct_variables((*at.clause)[at.literal].left->arguments());
    });
  });
}

ClauseList resolvents_on(Context& context, const Uses& uses) {
  ClauseList resolvents;
  for (const Occurrence& positive : uses.by_sign[1]) {
    const Parent first(context.terms, positive.clause);
    for (const Occurrence& negative : uses.by_sign[0]) {
      const Parent second(context.terms, negative.clause, first.variable_bound);
      resolve_literals(context, std::array{Focus{&first, positive.literal}},
                       std::array{Focus{&second, negative.literal}}, resolvents);
    }
  }
  return resolvents;
}

size_t literal_count(const ClauseList& clauses) {
  size_t count = 0;
  for (const Clause* clause : clauses) count += clause->size();
  return count;
}

}  // namespace

void eliminate_predicates(Context& context, ClauseList& clauses,
                          absl::FunctionRef<ClauseList(ClauseList&)> refine) {
  for (int pass = 0; pass < kPasses; ++pass) {
    UsesBySymbol uses;
    for (const Clause* clause : clauses) note_uses(clause, uses);
    absl::flat_hash_set<const Clause*> gone;
    for (auto& [symbol, own] : uses) {
      ClauseList old;
      for (std::vector<Occurrence>& occurrences : own.by_sign) {
        std::erase_if(occurrences, [&](const Occurrence& at) { return gone.contains(at.clause); });
        for (const Occurrence& at : occurrences) old.push_back(at.clause);
      }
      if (own.must_stay || old.empty() || !resolves_for_certain(own) ||
          own.by_sign[0].size() * own.by_sign[1].size() > kMostResolvents) {
        continue;
      }
      ClauseList resolvents = resolvents_on(context, own);
      resolvents = refine(resolvents);
      if (resolvents.size() > old.size() || literal_count(resolvents) > 2 * literal_count(old)) {
        continue;
      }
      gone.insert(old.begin(), old.end());
      for (const Clause* resolvent : resolvents) {
        note_uses(resolvent, uses);
        clauses.push_back(resolvent);
      }
    }
    if (std::erase_if(clauses, [&](const Clause* c) { return gone.contains(c); }) == 0) return;
  }
}

}  // namespace margay

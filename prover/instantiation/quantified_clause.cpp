#include "prover/instantiation/quantified_clause.h"

#include <algorithm>
#include <bit>
#include <cstdint>
#include <tuple>

#include "kernel/traversal.h"
#include "prover/ground/ground_solver.h"

namespace margay::instantiation {
namespace {

// Only the first 64 variables of a clause are matched.
using VariableSet = uint64_t;

struct Pattern {
  Term term = nullptr;
  VariableSet variables = 0;
  bool has_new_symbol = false;  // Only instances of related clauses have such terms.
  bool has_arithmetic = false;
};

Pattern pattern_of(const Terms& terms, Term term, TermSpan variables) {
  Pattern pattern{term};
  for_each_subterm(term, [&](Term part) {
    if (part->is_ground() || (part->is_flex() && part->arity > 0)) return false;
    const auto place = std::ranges::find(variables, part) - variables.begin();
    if (part->is_variable() && place < 64) pattern.variables |= VariableSet{1} << place;
    pattern.has_new_symbol |= part->is_constant_headed() && part->symbol()->origin > Origin::kInput;
    pattern.has_arithmetic |= is_polynomial_operation(terms, part);
    return true;
  });
  return pattern;
}

std::vector<Pattern> patterns_in(const Terms& terms, const Clause& clause, TermSpan variables) {
  std::vector<Pattern> patterns;
  absl::flat_hash_set<Term> seen;
  for_each_subterm(clause.literals(), [&](Term term) {
    if (term->is_ground() || !seen.insert(term).second) return false;
    if (is_matchable(terms, term) && !ground::is_conditional(term))
      patterns.push_back(pattern_of(terms, term, variables));
    return true;
  });
  std::erase_if(patterns, [](const Pattern& pattern) { return pattern.variables == 0; });
  return patterns;
}

VariableSet variables_in(const std::vector<Pattern>& patterns) {
  VariableSet all = 0;
  for (const Pattern& pattern : patterns) all |= pattern.variables;
  return all;
}

// Adds the patterns that bring most variables, and share most, until there are all that `wanted`.
TermList completed(const Pattern& first, const std::vector<Pattern>& patterns, VariableSet wanted) {
  TermList trigger = {first.term};
  for (VariableSet bound = first.variables; (wanted & ~bound) != 0;) {
    const Pattern& next = *std::ranges::max_element(patterns, {}, [&](const Pattern& pattern) {
      const int gain = std::popcount(pattern.variables & ~bound);
      return std::tuple(gain > 0, !pattern.has_new_symbol, !pattern.has_arithmetic, gain,
                        std::popcount(pattern.variables & bound), -int64_t{pattern.term->size});
    });
    trigger.push_back(next.term);
    bound |= next.variables;
  }
  return trigger;
}

// Those with all variables that have no other such pattern within them, or around them.
std::vector<Pattern> single_triggers(const std::vector<Pattern>& patterns, VariableSet all,
                                     Patterns wanted) {
  std::vector<Pattern> singles;
  for (const Pattern& pattern : patterns) {
    const auto is_better = [&](const Pattern& other) {
      if (other.variables != all || other.term == pattern.term) return false;
      if (wanted == Patterns::kLargest)
        return !other.has_new_symbol && has_subterm(other.term, pattern.term);
      return has_subterm(pattern.term, other.term);
    };
    if (pattern.variables == all && std::ranges::none_of(patterns, is_better))
      singles.push_back(pattern);
  }
  return singles;
}

}  // namespace

bool is_matchable(const Terms& terms, Term term) {
  return term->has_proper_head() && term->arity > 0 && !is_comparison(term->op()) &&
         !is_polynomial_operation(terms, term);
}

QuantifiedClause::QuantifiedClause(const SuppliedClause& supplied, const Terms& terms,
                                   const Strategy& strategy, int age)
    : clause(supplied.clause),
      defined(supplied.defined),
      guard(supplied.guard()),
      generation(age),
      variables(clause->variables()) {
  std::vector<Pattern> found = patterns_in(terms, *clause, variables);
  for (const Pattern& pattern : found) patterns.push_back(pattern.term);
  if (guard && !(*clause)[*guard].is_ground()) {
    const Pattern name = pattern_of(terms, (*clause)[*guard].left, variables);
    std::vector<Pattern> usable = found;
    std::erase_if(usable, [](const Pattern& pattern) { return pattern.has_new_symbol; });
    triggers.push_back(completed(name, usable, variables_in(usable)));
    return;
  }
  const VariableSet all = variables_in(found);
  bool has_plain_single = false;
  for (const Pattern& single : single_triggers(found, all, strategy.patterns)) {
    triggers.push_back({single.term});
    has_plain_single |= !single.has_new_symbol;
  }
  if (has_plain_single && strategy.patterns != Patterns::kAll) return;

  std::erase_if(found, [&](const Pattern& pattern) {
    return pattern.has_new_symbol || pattern.variables == all;
  });
  std::ranges::stable_sort(found, {}, [](const Pattern& pattern) {
    return std::tuple(pattern.has_arithmetic, -std::popcount(pattern.variables),
                      pattern.term->size);
  });
  if (has_plain_single && variables_in(found) != all) return;
  const size_t singles = triggers.size();
  for (const Pattern& first : found) {
    const auto is_used = [&](const TermList& trigger) {
      return std::ranges::any_of(trigger, [&](Term term) { return has_subterm(first.term, term); });
    };
    if (triggers.size() < singles + strategy.multi_triggers &&
        std::ranges::none_of(triggers, is_used))
      triggers.push_back(completed(first, found, variables_in(found)));
  }
  if (triggers.size() == singles && !has_plain_single) triggers.emplace_back();
}

}  // namespace margay::instantiation

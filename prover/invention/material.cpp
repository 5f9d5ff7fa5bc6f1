#include "prover/invention/material.h"

#include <algorithm>

#include "kernel/traversal.h"

namespace margay {
namespace {

constexpr size_t kMostStudied = 4000;
constexpr size_t kMostSymbols = 24;
constexpr uint32_t kLargestSubformula = 150;
constexpr int kCostOffGoal = 4;

bool is_plain(Term term) {
  return term->symbol()->origin != Origin::kAbbreviation && !term->has_skolem_function_head();
}

bool has_only_plain_symbols(Term formula) {
  bool plain = true;
  for_each_subterm(formula, [&](Term term) {
    plain = plain && (!term->has_proper_head() || is_plain(term));
    return plain;
  });
  return plain;
}

}  // namespace

Material::Material(Terms& terms, const ClauseList& formulas, const ClauseList& derivation)
    : terms_(terms) {
  const absl::flat_hash_set<const Clause*> given(formulas.begin(), formulas.end());
  const uint32_t last = std::ranges::max(formulas, {}, &Clause::id)->id();
  for (const bool from_goal : {true, false}) {
    for (const Clause* clause : derivation) {
      const bool is_skolemised = clause->id() > last && clause->step().rule == Rule::kCNFEx;
      if (clause->from_goal() != from_goal || clause->guesses() > 0) continue;
      if (!is_skolemised && !given.contains(clause)) continue;
      clause->literals().back().for_each_side(
          [&](Term side) { collect(side, from_goal ? 0 : kCostOffGoal); });
    }
  }
  symbols_.resize(std::min(symbols_.size(), kMostSymbols));
}

void Material::collect(Term term, int cost) {
  if (seen_.size() > kMostStudied) return;
  if (term->has_proper_head() && is_plain(term) &&
      std::ranges::count(symbols_, term->head(), &Priced::term) == 0) {
    symbols_.push_back({term->head(), cost});
  }
  if (!seen_.insert(term).second) return;
  variable_bound_ = std::max(variable_bound_, term->variable_bound);
  if (term->is_lambda()) {
    Term variable = terms_.variable(term->variable_bound, term->type->domain());
    return collect(terms_.apply(term, variable), cost);
  }
  if (term->is_boolean() && term->arity > 0 && !term->is(Logic::kNot) &&
      term->size <= kLargestSubformula && has_only_plain_symbols(term)) {
    subformulas_.push_back({term, cost});
  }
  for (Term argument : term->arguments()) collect(argument, cost);
}

}  // namespace margay

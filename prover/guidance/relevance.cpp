#include "prover/guidance/relevance.h"

#include <algorithm>

#include "kernel/traversal.h"

namespace margay {

Relevance::Relevance(Terms& terms, const ClauseList& input) : matcher_(terms) {
  for (const Clause* clause : input) {
    if (clause->from_goal() && clause->guesses() == 0) note(*clause, goal_);
  }
}

void Relevance::note(const Clause& clause, ByHead& known) {
  const auto visit = [&](Term term) {
    if (!term->has_proper_head() || term->arity == 0 || !term->is_ground() || !term->is_closed()) {
      return true;
    }
    if (term->index >= known.size()) known.resize(term->index + 1);
    Recent& recent = known[term->index];
    if (std::ranges::count(recent.terms, term) > 0) return false;
    recent.terms[recent.count++ % Recent::kKept] = term;
    return true;
  };
  for (const Literal& literal : clause.literals()) {
    literal.for_each_side([&](Term side) { for_each_subterm(side, visit); });
  }
}

int32_t Relevance::largest_instance(Term pattern, const ByHead& known) {
  uint32_t largest = 0;
  if (!pattern->has_proper_head() || pattern->index >= known.size()) return 0;
  for (Term term : known[pattern->index].terms) {
    if (term == nullptr || term->size <= largest || term->size < pattern->size) continue;
    if (matcher_.match(pattern, term)) largest = term->size;
    matcher_.undo();
  }
  return static_cast<int32_t>(largest);
}

void Relevance::describe(const Clause& clause, Features& features) {
  using enum Feature;
  constexpr uint32_t kMostLiterals = 8;
  for (const Literal& literal : clause.literals().first(std::min(clause.size(), kMostLiterals))) {
    if (literal.is_ground()) continue;
    bool applies = false;
    literal.for_each_side([&](Term side) {
      const int32_t in_goal = largest_instance(side, goal_);
      features[kSidesMatchingGoal] += in_goal > 0 ? 1 : 0;
      if (in_goal == 0 && largest_instance(side, given_) == 0) return;
      applies = true;
      features[kLargestMatchingSide] =
          std::max(features[kLargestMatchingSide], static_cast<int32_t>(side->size));
    });
    ++features[applies ? kMatchingLiterals : kIdleLiterals];
  }
}

}  // namespace margay

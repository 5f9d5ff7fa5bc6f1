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
    if (!term->is_closed_compound() || !term->is_ground()) return true;
    if (term->index >= known.size()) known.resize(term->index + 1);
    Recent& recent = known[term->index];
    if (std::ranges::count(recent.terms, term) > 0) return false;
    recent.terms[recent.count++ % Recent::kKept] = term;
    return true;
  };
  for_each_subterm(clause.literals(), visit);
}

bool Relevance::has_instance(Term pattern, const ByHead& known) {
  if (!pattern->has_proper_head() || pattern->index >= known.size()) return false;
  return std::ranges::any_of(known[pattern->index].terms, [&](Term term) {
    const bool matches =
        term != nullptr && term->size >= pattern->size && matcher_.match(pattern, term);
    matcher_.undo();
    return matches;
  });
}

void Relevance::describe(const Clause& clause, Features& features) {
  using enum Feature;
  constexpr uint32_t kMostLiterals = 8;
  for (const Literal& literal : clause.literals().first(std::min(clause.size(), kMostLiterals))) {
    if (literal.is_ground()) continue;
    bool applies = false;
    literal.for_each_side([&](Term side) {
      const bool in_goal = has_instance(side, goal_);
      features[kSidesMatchingGoal] += in_goal ? 1 : 0;
      if (!in_goal && !has_instance(side, given_)) return;
      applies = true;
      features[kLargestMatchingSide] =
          std::max(features[kLargestMatchingSide], static_cast<int32_t>(side->size));
    });
    ++features[applies ? kMatchingLiterals : kIdleLiterals];
  }
}

}  // namespace margay

#include "prover/preprocess/goal_names.h"

#include "calculus/naming.h"
#include "kernel/traversal.h"

namespace margay {

ClauseList name_goal_terms(Context& context, const ClauseList& input) {
  constexpr size_t kMostNames = 60;
  ClauseList definitions;
  for (const Clause* clause : input) {
    if (!clause->from_goal() || clause->guesses() > 0) continue;
    const auto name = [&](Term term) {
      if (term->is_closed_compound() && term->is_ground() && !term->is_boolean() &&
          !term->is_function() && definitions.size() < kMostNames) {
        name_term(context, term, clause, definitions);
      }
      return true;
    };
    for_each_subterm(clause->literals(), name);
  }
  return definitions;
}

}  // namespace margay

#include "prover/technique/active_set.h"

#include <absl/container/flat_hash_set.h>
#include "kernel/traversal.h"

namespace margay {

void ActiveSet::index(ActiveClause& given) {
  absl::flat_hash_set<Term> seen;
  for (const Literal& literal : given.clause->literals()) {
    literal.for_each_side([&](Term side) {
      for_each_subterm(side, [&](Term term) {
        if (term->is_variable() || !seen.insert(term).second) return false;
        if (term->is_constant_headed() || term == side) subterms_.insert(term, {&given});
        return true;
      });
    });
  }
}

ClauseList ActiveSet::in_use() const {
  ClauseList clauses;
  for (const ActiveClause& active : all_) {
    if (active.in_use) clauses.push_back(active.clause);
  }
  return clauses;
}

}  // namespace margay

#include "calculus/one_point.h"

#include "kernel/traversal.h"

namespace margay {

const Clause* bind_defined_variable(Context& context, const Clause* clause) {
  Terms& terms = context.terms;
  for (const Literal& literal : clause->literals()) {
    if (literal.is_equation()) continue;
    Term premise = literal.left;
    if (premise->is_variable()) {
      return derive_instance(context, Rule::kBind, clause, premise, terms.truth(!literal.positive));
    }
    if (literal.positive || !premise->has_applied_variable) continue;
    uint32_t binders = 0;
    for (; premise->is(Logic::kForall); ++binders) premise = terms.body_of(premise->argument(0));
    if (!premise->is(Logic::kEquals) && !premise->is(Logic::kIff)) continue;
    for (const size_t side : {0, 1}) {
      Term left = premise->argument(side);
      Term right = premise->argument(1 - side);
      if (!left->is_flex() || !is_pattern(left, binders) || has_variable(right, left->head())) {
        continue;
      }
      if (Term value = generalise(terms, right, left->arguments(), binders)) {
        return derive_instance(context, Rule::kBind, clause, left->head(), value);
      }
    }
  }
  return nullptr;
}

}  // namespace margay

#include "trusted/tptp/rigid_variables.h"

#include <string>

#include "trusted/problem/expression.h"
#include "trusted/tptp/source.h"

namespace margay::tptp {
namespace {

struct RigidVariableSearch {
  const ModalLogic& logic;

  // Of the `depth` binders around `term`, the first `outside` are outside a modal connective.
  const BoundVariable* first_in(const Expression* term, uint32_t depth, uint32_t outside) const {
    if (term->kind == ExpressionKind::kVariable) {
      const bool is_rigid =
          term->type->is_predicate() && !logic.intensional_variables.contains(term->variable);
      return is_rigid && term->variable->level < outside ? term->variable : nullptr;
    }
    if (term->head()->is_constant() && logic.connectives.contains(term->head()->declaration))
      outside = depth;
    for (const Expression* operand : term->operands()) {
      if (const BoundVariable* found = first_in(operand, depth + term->is_binder(), outside))
        return found;
    }
    return nullptr;
  }
};

}  // namespace

void warn_of_rigid_variables(Problem& problem, const ModalLogic& logic) {
  if (logic.is_intensional) return;
  const RigidVariableSearch search{logic};
  for (const Formula& formula : problem.formulas) {
    const BoundVariable* variable = search.first_in(formula.body, 0, 0);
    if (variable == nullptr) continue;
    problem.warnings.push_back(
        {"rigid-variable",
         "The variable " + quoted(variable->name) + " of " + quoted(formula.name) +
             " is rigid: it has one value for all worlds, so the formula is no axiom scheme.\n"
             "--intensional gives it a value in each world."});
    return;
  }
}

}  // namespace margay::tptp

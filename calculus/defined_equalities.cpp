#include "calculus/defined_equalities.h"

#include <algorithm>

#include "kernel/traversal.h"

namespace margay {
namespace {

void instantiate_leibniz(Context& context, const Clause* clause, uint32_t negative,
                         uint32_t positive, ClauseList& out) {
  Terms& terms = context.terms;
  Term from = (*clause)[negative].left;
  Term to = (*clause)[positive].left;
  Term predicate = from->head();
  const std::vector<Type> binders = predicate->type->parameters();
  const TermList parameters = bound_variables(terms, binders);
  const bool occurs_elsewhere = std::ranges::count_if(clause->literals(), [&](const Literal& l) {
                                  return has_variable(l.atom(terms), predicate);
                                }) > 2;
  for (uint32_t i = 0; i < from->arity; ++i) {
    Term s = from->argument(i);
    Term t = to->argument(i);
    if (s == t || has_variable(s, predicate) || has_variable(t, predicate)) continue;
    Term equals_s = terms.lambda(binders, terms.equation(s, parameters[i]));
    out.push_back(derive_instance(context, Rule::kLEQ, clause, predicate, equals_s,
                                  static_cast<int>(negative)));
    if (!occurs_elsewhere) continue;
    Term differs = terms.lambda(binders, terms.negation(terms.equation(parameters[i], t)));
    out.push_back(derive_instance(context, Rule::kLEQ, clause, predicate, differs,
                                  static_cast<int>(positive)));
  }
}

}  // namespace

void leibniz_equality(Context& context, const Clause* clause, ClauseList& out) {
  for (uint32_t i = 0; i < clause->size(); ++i) {
    const Literal& negative = (*clause)[i];
    if (negative.positive || !negative.is_flex_atom()) continue;
    for (uint32_t j = 0; j < clause->size(); ++j) {
      const Literal& positive = (*clause)[j];
      if (positive.positive && positive.is_flex_atom() &&
          positive.left->head() == negative.left->head()) {
        instantiate_leibniz(context, clause, i, j, out);
      }
    }
  }
}

void andrews_equality(Context& context, const Clause* clause, ClauseList& out) {
  Terms& terms = context.terms;
  for (uint32_t i = 0; i < clause->size(); ++i) {
    const Literal& literal = (*clause)[i];
    Term atom = literal.left;
    if (literal.positive || !literal.is_flex_atom() || atom->arity != 2 ||
        atom->argument(0) != atom->argument(1)) {
      continue;
    }
    Term equality =
        terms.constant(terms.signature().logical(Logic::kEquals, atom->argument(0)->type));
    out.push_back(
        derive_instance(context, Rule::kAEQ, clause, atom->head(), equality, static_cast<int>(i)));
  }
}

}  // namespace margay

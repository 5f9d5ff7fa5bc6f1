#include "prover/invention/strengthening.h"

#include <algorithm>

#include "kernel/traversal.h"
#include "prover/invention/solutions.h"

namespace margay {
namespace {

constexpr size_t kMostStrengthened = 4;

// `formula` with `member` for its conclusion; null unless that is about the same set.
Term concluding(Terms& terms, Term formula, Term member) {
  if (formula->is_flex()) return formula->head() == member->head() ? member : nullptr;
  if (!formula->is(Logic::kImplies)) return nullptr;
  Term rest = concluding(terms, formula->argument(1), member);
  return rest == nullptr ? nullptr : terms.connect(Logic::kImplies, formula->argument(0), rest);
}

// The function s of a demand ∀y. X y ⇒ X (s y), or null.
Term successor_in(Terms& terms, Term unknown, const Demand& demand) {
  if (demand.variables.size() != 1 || demand.literals.size() != 2) return nullptr;
  const auto is_member = [&](const Literal& literal) {
    return literal.is_flex_atom() && literal.left->head() == unknown && literal.left->arity == 1;
  };
  const Literal& before = demand.literals[0];
  const Literal& after = demand.literals[1];
  if (!is_member(before) || !is_member(after) || before.positive || !after.positive ||
      before.left->argument(0) != demand.variables[0] ||
      has_variable(after.left->argument(0), unknown)) {
    return nullptr;
  }
  return abstract(terms, demand.variables[0], after.left->argument(0));
}

}  // namespace

std::vector<Term> stronger_claims(Terms& terms, Term unknown, const Literal& body,
                                  std::span<const Demand> demands, std::span<const Term> claims) {
  claims = claims.first(std::min(claims.size(), kMostStrengthened));
  const TermList parameters =
      variables_for(terms, unknown->type->parameters(), body.left->variable_bound);
  std::vector<Term> values;
  const auto add_with = [&](Term claim, Term other) {
    Term both = terms.connect(Logic::kAnd, terms.apply(claim, parameters), other);
    values.push_back(abstract(terms, parameters, both));
  };
  Term member = terms.apply(unknown, parameters);
  if (Term closed = body.positive ? concluding(terms, body.left, member) : nullptr) {
    Term in_closure = quantify_over(terms, Logic::kForall, {&unknown, 1}, closed);
    Term closure = abstract(terms, parameters, in_closure);
    if (Term inversion = one_step_from(terms, unknown, demands, closure))
      values.push_back(inversion);
    for (Term claim : claims) add_with(claim, in_closure);
  }
  for (const Demand& demand : demands) {
    Term successor = successor_in(terms, unknown, demand);
    if (successor == nullptr || successor->type->codomain() != successor->type->domain()) continue;
    for (Term claim : claims)
      add_with(claim, terms.apply(claim, terms.apply(successor, parameters)));
  }
  return values;
}

}  // namespace margay

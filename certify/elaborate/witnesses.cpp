#include "certify/elaborate/witnesses.h"

#include <vector>

#include "kernel/traversal.h"

namespace margay {
namespace {

// Witnesses times the size of the formula.
constexpr uint64_t kCostlyIntroduction = 1500;
constexpr size_t kMostInTurn = 5;

std::vector<Type> types_of(TermSpan terms) {
  std::vector<Type> types;
  for (Term term : terms) types.push_back(term->type);
  return types;
}

// ∃x̄. predicate x̄, for variables of the types of `witnesses`.
Term existential_closure(Terms& terms, Term predicate, TermSpan witnesses) {
  const std::vector<Type> binders = types_of(witnesses);
  Term formula = terms.apply(terms.shift(predicate, static_cast<int32_t>(binders.size())),
                             bound_variables(terms, binders));
  for (size_t i = binders.size(); i-- > 0;) {
    formula = terms.quantify(Logic::kExists, terms.lambda(binders[i], formula));
  }
  return formula;
}

Proof introduce_in_turn(Proofs& proofs, Term formula, TermSpan witnesses, Proof instance) {
  if (witnesses.empty()) return instance;
  Term predicate = formula->argument(0);
  Proof rest = introduce_in_turn(proofs, proofs.terms().apply(predicate, witnesses[0]),
                                 witnesses.subspan(1), instance);
  return proofs.library(Library::kExistsIntro, {witnesses[0]->type, predicate, witnesses[0], rest});
}

// From `predicate` at `witnesses` to its existential closure.
Proof introduce_by_halves(Proofs& proofs, Term predicate, TermSpan witnesses, Proof instance) {
  Terms& terms = proofs.terms();
  Term arbitrary = proofs.fresh_variable(predicate->type);
  Proof general = proofs.assuming(terms.apply(arbitrary, witnesses), [&](Proof holds) {
    if (witnesses.size() <= kMostInTurn) {
      return introduce_in_turn(proofs, existential_closure(terms, arbitrary, witnesses), witnesses,
                               holds);
    }
    const TermSpan outer = witnesses.first(witnesses.size() / 2);
    const TermSpan inner = witnesses.subspan(outer.size());
    const std::vector<Type> binders = types_of(outer);
    Term inner_closure =
        existential_closure(terms, terms.apply(arbitrary, bound_variables(terms, binders)), inner);
    return introduce_by_halves(
        proofs, terms.lambda(binders, inner_closure), outer,
        introduce_by_halves(proofs, terms.apply(arbitrary, outer), inner, holds));
  });
  return proofs.apply(proofs.generalised(arbitrary, general, predicate), instance);
}

}  // namespace

Proof introduce_witnesses(Proofs& proofs, Term formula, TermSpan witnesses, Proof instance) {
  if (witnesses.size() <= kMostInTurn || witnesses.size() * formula->size < kCostlyIntroduction) {
    return introduce_in_turn(proofs, formula, witnesses, instance);
  }
  Terms& terms = proofs.terms();
  for (size_t i = 0; i < witnesses.size(); ++i) formula = terms.body_of(formula->argument(0));
  return introduce_by_halves(proofs, terms.lambda(types_of(witnesses), formula), witnesses,
                             instance);
}

}  // namespace margay

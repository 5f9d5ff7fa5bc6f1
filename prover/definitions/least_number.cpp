#include "prover/definitions/least_number.h"

#include <array>
#include <stdexcept>

#include "calculus/numbers/laws.h"
#include "kernel/traversal.h"

namespace margay::definitions {
namespace {

Term least_number_principle(Terms& terms) {
  Type integer = terms.signature().number_type(NumberSort::kInteger);
  Term set = new_constant(terms, terms.types().arrow(integer, terms.types().boolean()));
  Term n = new_constant(terms, integer);
  Term k = new_constant(terms, integer);
  Term is_below = terms.connect(Logic::kAnd, terms.operate(Operator::kLess, k, n),
                                terms.operate(Operator::kLessEq, terms.numeral(integer, 0), n));
  Term is_least = terms.connect(
      Logic::kAnd, terms.apply(set, n),
      for_all(terms, {&k, 1}, implies(terms, is_below, terms.negation(terms.apply(set, k)))));
  return for_all(terms, {&set, 1},
                 implies(terms, terms.quantify(Logic::kExists, set),
                         quantify_over(terms, Logic::kExists, {&n, 1}, is_least)));
}

// If no member is least, then by induction on n none is below n.
void guide_to_least_number(World& world, GroundFormulas& formulas, Term principle) {
  Terms& terms = world.terms;
  const auto skolem = [&](Term quantified) { return formulas.skolems_of(quantified, 1)[0]; };
  Term set = skolem(principle);
  const LeastMember parts(terms, formulas, principle, set);
  Term member = skolem(parts.has_member);
  Term k = new_constant(terms, member->type);
  Term n = new_constant(terms, member->type);
  Term none_below = abstract(terms, n,
                             for_all(terms, {&k, 1},
                                     implies(terms, terms.operate(Operator::kLess, k, n),
                                             terms.negation(terms.apply(set, k)))));
  Term zero = terms.numeral(member->type, 0);
  const auto next = [&](Term number) {
    return terms.operate(Operator::kSum, number, terms.numeral(number->type, 1));
  };
  Term bound = next(terms.operate(Operator::kAbs, member));
  const Clause* induction = state_law(world.clauses, world.algebra, law_called("induction"),
                                      std::array{zero, bound, none_below});
  formulas.add(induction);
  formulas.instantiate(terms.apply(none_below, bound), {&member, 1});

  Term negative = skolem(terms.apply(none_below, zero));
  formulas.instantiate(parts.has_least, {&negative, 1});

  Term stage = skolem((*induction)[1].left);
  Term newest = skolem(terms.apply(none_below, next(stage)));
  formulas.instantiate(parts.has_least, {&newest, 1});
  Term smaller = skolem(parts.nothing_below(terms, newest));
  formulas.instantiate(terms.apply(none_below, stage), {&smaller, 1});
}

}  // namespace

LeastMember::LeastMember(Terms& terms, GroundFormulas& formulas, Term principle, Term set)
    : has_member(opened(terms, principle, {&set, 1})->argument(0)),
      has_least(opened(terms, principle, {&set, 1})->argument(1)),
      least(formulas.skolems_of(has_least, 1)[0]) {}

Term LeastMember::nothing_below(Terms& terms, Term number) const {
  return opened(terms, has_least, {&number, 1})->argument(1);
}

const Claim* prove_least_number_principle(Development& development) {
  World& world = development.facts().vocabulary().world();
  const Claim* claim =
      development.facts().state("least·number", {}, least_number_principle(world.terms));
  const auto guide = [&](GroundFormulas& formulas) {
    guide_to_least_number(world, formulas, claim->statement);
  };
  if (!development.prove(claim, {}, guide))
    throw std::logic_error("cannot prove the least number principle");
  return claim;
}

}  // namespace margay::definitions

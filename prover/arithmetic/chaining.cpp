#include "prover/arithmetic/chaining.h"

#include <algorithm>
#include <array>
#include <bit>

#include "calculus/numbers/laws.h"
#include "kernel/traversal.h"
#include "prover/arithmetic/linear_literals.h"

namespace margay {

void Chaining::generate(Given& given, ClauseList& out) {
  const Parent& parent = given.parent;
  state_laws(*parent.clause, out);
  if (given.part == Given::Part::kNone || given.eligible.deferred) return;
  variable_offset_ = std::max(variable_offset_, std::bit_ceil(parent.variable_bound));
  for (const Pivot& pivot : pivots_in(parent, given.eligible.literals))
    pivots_.insert(pivot.atom, pivot);
  if (given.part != Given::Part::kFull) return;
  for (const uint32_t index : given.eligible.literals) split_disequation(parent.clause, index, out);
  const Parent copy(context_.terms, parent.clause, variable_offset_);
  for (const Pivot& pivot : pivots_in(copy, given.eligible.literals)) {
    pivots_.for_each_unifiable(pivot.atom, [&](Term /*atom*/, const auto& partners) {
      for (const Pivot& partner : partners) chain(pivot, partner, out);
    });
  }
}

std::vector<Chaining::Pivot> Chaining::pivots_in(const Parent& parent,
                                                 std::span<const uint32_t> eligible) {
  std::vector<Pivot> pivots;
  for (const uint32_t index : eligible) {
    const std::optional<Constraint> constraint = algebra_.constraint_of(parent.literals[index]);
    if (!constraint || constraint->sign == Sign::kNotZero) continue;
    for (const Summand& summand : constraint->polynomial.summands) {
      if (!summand.monomial[0]->is_flex() &&
          is_maximal_atom(context_.ordering, constraint->polynomial, summand))
        pivots.push_back({{&parent, index}, summand.monomial[0]});
    }
  }
  return pivots;
}

void Chaining::chain(const Pivot& first, const Pivot& second, ClauseList& out) {
  int signs = 1;
  for (const Pivot& pivot : {first, second}) {
    const Literal literal = pivot.focus.literal();
    // Para does the work of an equation that is solved for the atom.
    if (literal.left == pivot.atom || literal.right == pivot.atom) return;
    const Constraint constraint = algebra_.constraint_of(literal).value();
    signs *=
        constraint.is_inequality() ? constraint.polynomial.coefficient_of({pivot.atom}).sign() : 0;
  }
  if (signs > 0) return;
  context_.unifier.unify(
      first.atom, second.atom, first.focus.parent->variable_bound,
      [&](LiteralSpan constraints) { conclude(first, second, constraints, out); });
}

void Chaining::conclude(const Pivot& first, const Pivot& second, LiteralSpan constraints,
                        ClauseList& out) {
  Conclusion conclusion(context_);
  conclusion.add_all_but(first.focus);
  conclusion.add_all_but(second.focus);
  const Literal atoms = Literal{first.atom, second.atom, false}.map(context_.renumbering);
  Constraint p = algebra_.constraint_of(first.focus.literal().map(context_.renumbering)).value();
  Constraint q = algebra_.constraint_of(second.focus.literal().map(context_.renumbering)).value();
  const Rational a = p.polynomial.coefficient_of({atoms.left});
  const Rational b = q.polynomial.coefficient_of({atoms.right});
  if (a.is_zero() || b.is_zero()) return;
  // An equation takes whichever sign cancels the atom.
  const int sign = p.is_inequality() ? a.sign() : -b.sign();
  if (q.is_inequality() && sign == b.sign()) return;
  const Polynomial equal_atoms =
      Polynomial::of_monomial({atoms.left}) - Polynomial::of_monomial({atoms.right});
  Constraint sum{
      Rational(sign) * (a.inverse() * p.polynomial - b.inverse() * q.polynomial - equal_atoms),
      std::min(p.sign, q.sign)};
  if (sum.polynomial.is_constant() && sum.holds_at(sum.polynomial.constant)) {
    // Two bounds that meet make an equation.
    if (!sum.polynomial.constant.is_zero() || !p.is_inequality() || !q.is_inequality()) return;
    sum = {p.polynomial, Sign::kZero};
  }
  if (!sum.polynomial.is_constant()) conclusion.add_as_it_is(algebra_.literal_of(sum));
  if (atoms.left != atoms.right) conclusion.add_as_it_is(atoms);
  const Clause* chained = conclusion.derive(Rule::kArith, first.focus, second.focus.parent);
  if (atoms.left == atoms.right) return out.push_back(chained);

  LiteralList literals = literals_without(*chained, chained->size() - 1);
  LiteralList congruence = {atoms.negated()};
  for (const Literal& constraint : constraints)
    literals.push_back(congruence.emplace_back(constraint.map(context_.renumbering)));
  const std::array<Premise, 2> premises = {
      {{context_.clauses.derive(congruence, {Rule::kCongruence})}, {chained}}};
  out.push_back(context_.clauses.derive(literals, {Rule::kPara, premises, payload::Resolution{0}}));
}

void Chaining::split_disequation(const Clause* clause, uint32_t index, ClauseList& out) {
  const Literal& literal = (*clause)[index];
  if (literal.positive || !literal.is_equation() || !context_.terms.is_number(literal.left)) return;
  const std::array cases = {
      atom_literal(context_.terms.operate(Operator::kLess, literal.left, literal.right), true),
      atom_literal(context_.terms.operate(Operator::kLess, literal.right, literal.left), true)};
  out.push_back(derive_replacing(context_, Rule::kArith, clause, index, cases));
}

// Of floors, divisions and the like, at the arguments that they have here.
void Chaining::state_laws(const Clause& clause, ClauseList& out) {
  for_each_subterm(clause.literals(), [&](Term term) {
    if (term->op() >= Operator::kToRat && term->is_closed() && explained_.insert(term).second) {
      for (const Clause* law : laws_about(context_.clauses, algebra_, term)) {
        law->inherit_hints(clause);
        out.push_back(law);
      }
    }
    return true;
  });
}

}  // namespace margay

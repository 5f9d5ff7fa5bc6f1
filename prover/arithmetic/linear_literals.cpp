#include "prover/arithmetic/linear_literals.h"

#include <algorithm>
#include <vector>

#include "calculus/heuristic_instantiation.h"
#include "calculus/numbers/farkas.h"
#include "kernel/traversal.h"

namespace margay {
namespace {

constexpr size_t kMostLiteralsOfTautology = 8;

// Whether `variable` is in the polynomial other than as a summand of its own.
bool is_shielded(const Polynomial& polynomial, Term variable) {
  return std::ranges::any_of(polynomial.summands, [&](const Summand& summand) {
    return summand.monomial != Monomial{variable} &&
           std::ranges::any_of(summand.monomial,
                               [&](Term atom) { return has_variable(atom, variable); });
  });
}

}  // namespace

bool is_maximal_atom(const Ordering& ordering, const Polynomial& polynomial,
                     const Summand& summand) {
  return summand.monomial.size() == 1 &&
         std::ranges::none_of(polynomial.summands, [&](const Summand& other) {
           return std::ranges::any_of(other.monomial, [&](Term atom) {
             return ordering.greater(atom, summand.monomial[0]);
           });
         });
}

bool LinearLiterals::is_redundant(const Clause* clause) {
  const auto is_arithmetic = [&](const Literal& literal) {
    return algebra_.sides_of(literal).has_value();
  };
  const size_t count = std::ranges::count_if(clause->literals(), is_arithmetic);
  return count > 0 && count <= kMostLiteralsOfTautology &&
         is_arithmetic_tautology(algebra_, clause->literals());
}

Simplified LinearLiterals::simplify(const Clause* clause, ClauseList& parts) {
  for (uint32_t i = 0; i < clause->size(); ++i) {
    const Literal& literal = (*clause)[i];
    const std::optional<Constraint> constraint = algebra_.constraint_of(literal);
    if (!constraint || literal.left->is(Logic::kEquals)) continue;
    const Polynomial& polynomial = constraint->polynomial;
    LiteralList literals = literals_without(*clause, i);
    if (polynomial.is_constant()) {
      if (constraint->holds_at(polynomial.constant)) return Simplified::outright(clause);
    } else if (constraint->sign != Sign::kZero || !algebra_.has_only_integers(polynomial) ||
               (polynomial.constant / polynomial.content()).is_whole()) {
      const Literal normal = normal_form(literal, *constraint);
      if (normal.same_atom(literal)) continue;
      literals.insert(literals.begin() + i, normal);
    }
    return {context_.clauses.derive(literals, Rule::kArith, clause)};
  }
  for (Term variable : clause->variables()) {
    if (context_.terms.is_number(variable) && eliminate(clause, variable, parts))
      return Simplified::outright(clause);
  }
  return {};
}

Literal LinearLiterals::normal_form(const Literal& literal, const Constraint& constraint) {
  if (constraint.is_inequality()) return algebra_.literal_of(algebra_.tightened(constraint));
  if (algebra_.is_atom(literal.left) && algebra_.is_atom(literal.right)) return literal;
  const Polynomial& polynomial = constraint.polynomial;
  // Bind then puts the solution for the variable.
  for (const Summand& summand : polynomial.summands) {
    Term atom = summand.monomial[0];
    if (literal.positive || !atom->is_variable() || is_shielded(polynomial, atom)) continue;
    if (const std::optional<Literal> solution = solved(constraint, summand)) return *solution;
  }
  for (const Summand& summand : polynomial.summands) {
    if (!is_maximal_atom(context_.ordering, polynomial, summand)) continue;
    if (const std::optional<Literal> solution = solved(constraint, summand)) return *solution;
  }
  return algebra_.literal_of(constraint);
}

std::optional<Literal> LinearLiterals::solved(const Constraint& constraint,
                                              const Summand& summand) {
  Term atom = summand.monomial[0];
  const Polynomial rest =
      Polynomial::of_monomial({atom}) - summand.coefficient.inverse() * constraint.polynomial;
  const Signature& signature = context_.terms.signature();
  Type least = algebra_.least_type_for(rest);
  if (least == nullptr || signature.sort_of(least) > signature.sort_of(atom->type)) return {};
  return Literal{atom, algebra_.term_of(rest, atom->type), constraint.sign == Sign::kZero};
}

// If some value makes all its literals false, then one at a bound does, or between two bounds.
bool LinearLiterals::eliminate(const Clause* clause, Term variable, ClauseList& instances) {
  struct Limit {
    Polynomial value;
    bool is_strict;
  };
  std::array<std::vector<Limit>, 2> limits;  // The lower and the upper.
  const bool is_integer = context_.terms.is_integer(variable);
  for (const Literal& literal : clause->literals()) {
    if (!has_variable(literal.left, variable) &&
        !(literal.is_equation() && has_variable(literal.right, variable)))
      continue;
    std::optional<Constraint> denial = algebra_.constraint_of(literal.negated());
    if (!denial || is_shielded(denial->polynomial, variable)) return false;
    if (denial->is_inequality()) denial = algebra_.tightened(*denial);
    const Rational coefficient = denial->polynomial.coefficient_of({variable});
    if (coefficient.is_zero()) return false;
    const Limit limit{
        Polynomial::of_monomial({variable}) - coefficient.inverse() * denial->polynomial,
        denial->sign == Sign::kPositive || denial->sign == Sign::kNotZero};
    if (!denial->is_inequality() || coefficient.sign() > 0) limits[0].push_back(limit);
    if (!denial->is_inequality() || coefficient.sign() < 0) limits[1].push_back(limit);
  }
  const bool from_below =
      !limits[0].empty() && (limits[1].empty() || limits[0].size() <= limits[1].size());
  std::vector<Polynomial> values;
  for (const auto& [value, is_strict] : limits[from_below ? 0 : 1]) {
    values.push_back(value + Rational(!is_strict ? 0 : from_below ? 1 : -1));
    if (!is_strict || is_integer) continue;
    for (const Limit& other : limits[from_below ? 1 : 0])
      values.push_back(Rational(2).inverse() * (value + other.value));
  }
  TermList terms;
  for (const Polynomial& value : values)
    terms.push_back(algebra_.term_near(value, variable->type, from_below));
  if (std::ranges::count(terms, nullptr) > 0) return false;
  for (Term term : terms)
    instances.push_back(derive_instance(context_, Rule::kArith, clause, variable, term));
  return true;
}

}  // namespace margay

#include "prover/instantiation/witnesses.h"

#include <algorithm>
#include <optional>
#include <utility>

#include "kernel/substitution.h"
#include "kernel/traversal.h"

namespace margay::instantiation {
namespace {

constexpr ground::GroundSettings kBriefSearch = {.most_branches = 40, .most_product_rounds = 4};

// What a variable is replaced by, in terms of those that are eliminated after it.
struct Solution {
  Term variable = nullptr;
  Polynomial value;
  bool rounds_up = false;
};

// The model-based projection of Loos and Weispfenning's virtual substitution.
class Projection {
 public:
  Projection(Algebra& algebra, const ground::LinearTheory& values)
      : algebra_(algebra), values_(values) {}

  void add(Constraint constraint) {
    if (constraint.sign == Sign::kNotZero)
      constraint = {values_.value_of(constraint.polynomial).sign() * constraint.polynomial,
                    Sign::kPositive};
    constraints_.push_back(constraint.is_inequality() ? algebra_.tightened(constraint)
                                                      : constraint);
  }

  // Lower for a variable that can be eliminated without rounding.
  int difficulty(Term variable) const {
    int least = 2;
    for (const Constraint& constraint : constraints_) {
      const Rational coefficient = constraint.polynomial.coefficient_of({variable});
      if (constraint.sign != Sign::kZero || coefficient.is_zero()) continue;
      const bool is_exact = !algebra_.terms().is_integer(variable) ||
                            coefficient.abs() == constraint.polynomial.content();
      least = std::min(least, is_exact ? 0 : 1);
    }
    return is_linear(variable) ? least : -1;
  }

  Solution eliminate(Term variable) {
    Solution solution = is_linear(variable) ? tightest(variable) : as_numeral(variable);
    const Polynomial change = solution.value - Polynomial::of_monomial({variable});
    for (Constraint& constraint : constraints_)
      constraint.polynomial =
          constraint.polynomial + constraint.polynomial.coefficient_of({variable}) * change;
    return solution;
  }

 private:
  struct Limit {
    Polynomial value;
    bool is_strict = false;
  };

  Solution as_numeral(Term variable) const {
    return {variable, Polynomial::of_number(values_.value_of(Monomial{variable}))};
  }

  bool is_linear(Term variable) const {
    for (const Constraint& constraint : constraints_) {
      for (const Summand& summand : constraint.polynomial.summands) {
        const auto holds_it = [&](Term atom) { return has_variable(atom, variable); };
        if (summand.monomial != Monomial{variable} &&
            std::ranges::any_of(summand.monomial, holds_it))
          return false;
      }
    }
    return true;
  }

  Solution tightest(Term variable) const {
    std::array<std::optional<Limit>, 2> limits;  // The lower and the upper.
    for (const auto& [polynomial, sign] : constraints_) {
      const Rational coefficient = polynomial.coefficient_of({variable});
      if (coefficient.is_zero()) continue;
      Limit limit{Polynomial::of_monomial({variable}) - coefficient.inverse() * polynomial,
                  sign == Sign::kPositive};
      if (sign == Sign::kZero) return {variable, limit.value};
      const auto tightness = [&](const Limit& each) {
        return std::pair(values_.value_of(each.value) * coefficient.sign(), each.is_strict);
      };
      std::optional<Limit>& best = limits[coefficient.sign() > 0 ? 0 : 1];
      if (!best || tightness(limit) > tightness(*best)) best = std::move(limit);
    }
    const auto& [lower, upper] = limits;
    if (lower && !lower->is_strict) return {variable, lower->value, true};
    if (upper && !upper->is_strict) return {variable, upper->value};
    if (lower && upper) return {variable, Rational(2).inverse() * (lower->value + upper->value)};
    if (lower) return {variable, lower->value + Rational(1)};
    return upper ? Solution{variable, upper->value + Rational(-1), true} : as_numeral(variable);
  }

  Algebra& algebra_;
  const ground::LinearTheory& values_;
  std::vector<Constraint> constraints_;
};

// Nothing is known of such a term at a new value, so the literal is first left out.
bool has_unknown_function_of_variable(const Literal& literal) {
  bool found = false;
  for_each_subterm(literal, [&](Term term) {
    found |= !term->is_ground() && !term->is_variable() && term->op() == Operator::kNone;
    return !found && !term->is_ground();
  });
  return found;
}

// False if some variable's value is no term of its sort.
bool project(Algebra& algebra, Projection projection, TermList open, TermList& instance) {
  std::vector<Solution> solutions;
  while (!open.empty()) {
    auto* const next = std::ranges::min_element(
        open, {}, [&](Term variable) { return projection.difficulty(variable); });
    solutions.push_back(projection.eliminate(*next));
    open.erase(next);
  }
  for (; !solutions.empty(); solutions.pop_back()) {
    const auto& [variable, general, rounds_up] = solutions.back();
    Polynomial value = Polynomial::of_number(general.constant);
    for (const auto& [monomial, coefficient] : general.summands) {
      Polynomial product = Polynomial::of_number(coefficient);
      for (Term atom : monomial)
        product = product * algebra.polynomial_of(instantiate(algebra.terms(), atom, instance));
      value = value + product;
    }
    Term term = algebra.term_near(value, variable->type, rounds_up);
    if (term == nullptr || !term->is_ground()) return false;
    instance[variable->index] = term;
  }
  return true;
}

std::vector<TermList> witnesses_against(Algebra& algebra, const Clause& clause,
                                        const LiteralList& denials, Assignment& assignment,
                                        const ground::GroundModel& model) {
  Terms& terms = algebra.terms();
  RuleCounts uncounted;
  Clauses scratch(terms, uncounted);  // Nothing that is derived here enters a proof.
  ground::GroundSolver solver(scratch, algebra, kBriefSearch);
  const auto suppose = [&](const Literal& literal) {
    solver.add(scratch.derive({&literal, 1}, {Rule::kDefine}));
  };
  for (const Literal& denial : denials) suppose(denial);
  for (Node node = 0, known = solver.closure().size(); node < known; ++node) {
    Term term = solver.closure().term(node);
    if (!term->is_ground() || !terms.is_number(term) || !algebra.is_atom(term)) continue;
    const Value value = assignment.value_of(term);
    if (value == kNoValue || (terms.is_integer(term) && !model.number(value).is_whole())) continue;
    suppose({term, terms.numeral(term->type, model.number(value)), true});
  }
  if (solver.solve() != nullptr) return {};

  TermList open = clause.variables();
  open.erase(std::remove_if(open.begin(), open.end(),
                            [&](Term variable) { return assignment.binds_all_of(variable); }),
             open.end());
  TermList numerals = assignment.terms();
  for (Term variable : open) {
    const Rational value = solver.linear().value_of(Monomial{variable});
    numerals[variable->index] =
        terms.numeral(variable->type, terms.is_integer(variable) ? value.floor() : value);
  }
  Projection projection(algebra, solver.linear());
  for (const Literal& denial : denials) {
    if (std::optional<Constraint> constraint = algebra.constraint_of(denial))
      projection.add(std::move(*constraint));
  }
  TermList symbolic = assignment.terms();
  if (!project(algebra, projection, open, symbolic) || symbolic == numerals) return {numerals};
  return {symbolic, numerals};
}

}  // namespace

std::vector<TermList> numeric_witnesses(Algebra& algebra, const Clause& clause,
                                        Assignment& assignment, const ground::GroundModel& model) {
  LiteralList all;
  LiteralList plain;
  for (const Literal& literal : clause.literals()) {
    const Literal denial = literal.negated().map(
        [&](Term side) { return instantiate(algebra.terms(), side, assignment.terms()); });
    if (denial.is_ground() || (!algebra.sides_of(denial) && denial.left->op() == Operator::kNone))
      continue;
    all.push_back(denial);
    if (!has_unknown_function_of_variable(denial)) plain.push_back(denial);
  }
  std::vector<TermList> found = witnesses_against(algebra, clause, plain, assignment, model);
  if (found.empty() || plain.size() == all.size()) return found;
  for (const TermList& values : witnesses_against(algebra, clause, all, assignment, model))
    found.push_back(values);
  return found;
}

}  // namespace margay::instantiation

#include "prover/definitions/equations.h"

#include <algorithm>
#include <utility>

#include <optional>
#include "calculus/clausification.h"
#include "kernel/matcher.h"
#include "kernel/traversal.h"
#include "prover/definitions/formulas.h"
#include "prover/ground/ground_solver.h"

namespace margay::definitions {
namespace {

class EquationReader {
 public:
  EquationReader(Terms& terms, size_t type_parameters, HeadTest is_constructor,
                 HeadTest is_definable)
      : terms_(terms),
        type_parameters_(type_parameters),
        is_constructor_(is_constructor),
        is_definable_(is_definable) {}

  // Whether all of it has been read.
  bool read(const Literal& literal, std::vector<Literal> conditions) {
    Term formula = literal.left;
    switch (shape_of(literal)) {
      case Shape::kNegation:
        return read(atom_literal(formula->argument(0), !literal.positive), conditions);
      case Shape::kUniversal: {
        Term variable = terms_.variable(variable_count_++, bound_type(formula));
        return read(atom_literal(opened(terms_, formula, {&variable, 1}), literal.positive),
                    conditions);
      }
      case Shape::kConjunctive: {
        const bool has_first = read(parts_of(literal)[0], conditions);
        return read(parts_of(literal)[1], conditions) && has_first;
      }
      case Shape::kDisjunctive:
        return read_disjunction(literal, conditions);
      case Shape::kEquality:
      case Shape::kEquivalence:
        return literal.positive && (add(formula->argument(0), formula->argument(1), conditions) ||
                                    add(formula->argument(1), formula->argument(0), conditions));
      case Shape::kExistential:
        return false;
      case Shape::kAtomic:
        break;
    }
    if (!ground::is_conditional(formula))
      return add(formula, terms_.truth(literal.positive), conditions);
    conditions.push_back(atom_literal(formula->argument(0), true));
    const bool has_first = read(atom_literal(formula->argument(1), literal.positive), conditions);
    conditions.back().positive = false;
    return read(atom_literal(formula->argument(2), literal.positive), conditions) && has_first;
  }

  std::vector<Equation> take() { return std::move(equations_); }

 private:
  bool read_disjunction(const Literal& literal, std::vector<Literal>& conditions) {
    const auto [left, right] = parts_of(literal);
    const size_t known = equations_.size();
    conditions.push_back(left.negated());
    const bool is_complete = read(right, conditions);
    if (equations_.size() > known || !literal.left->is(Logic::kOr)) return is_complete;
    conditions.back() = right.negated();
    return read(left, conditions);
  }

  bool is_pattern(Term term) const {
    if (term->is_variable() || term->is_numeral() || term->is_truth_value()) return true;
    return !term->is_function() && term->has_proper_head() && is_constructor_(term) &&
           std::ranges::all_of(term->arguments(), [&](Term each) { return is_pattern(each); });
  }

  bool is_left_side(Term term) const {
    if (!term->has_proper_head() || !is_definable_(term)) return false;
    const std::vector<Type>& types = types_of(term);
    const auto is_own_variable = [&](Type type) {
      return type->kind == TypeKind::kVariable && std::ranges::count(types, type) == 1;
    };
    return types.size() == type_parameters_ && std::ranges::all_of(types, is_own_variable) &&
           std::ranges::all_of(term->arguments(), [&](Term each) { return is_pattern(each); });
  }

  void add_tests(const Literal& condition, std::vector<Test>& tests) const {
    const Shape shape = shape_of(condition);
    Term formula = condition.left;
    if (shape == Shape::kNegation)
      return add_tests(atom_literal(formula->argument(0), !condition.positive), tests);
    if (shape == Shape::kConjunctive) {
      for (const Literal& part : parts_of(condition)) add_tests(part, tests);
    } else if (shape == Shape::kEquality && condition.positive) {
      tests.push_back({formula->argument(0), formula->argument(1)});
    } else {
      tests.push_back({formula, terms_.truth(condition.positive)});
    }
  }

  // Turns each test so that its subject is known once those before it have bound their variables.
  bool order(std::vector<Test>& tests, TermList& bound) const {
    const auto is_known = [&](Term term) {
      return std::ranges::all_of(variables_of(term),
                                 [&](Term x) { return std::ranges::count(bound, x) > 0; });
    };
    const auto is_ready = [&](Test& test) {
      const auto binds = [&] { return is_known(test.subject) && is_pattern(test.pattern); };
      if (binds() && !(test.pattern->is_variable() && is_known(test.pattern))) return true;
      std::swap(test.subject, test.pattern);
      if (binds() && !(test.pattern->is_variable() && is_known(test.pattern))) return true;
      std::swap(test.subject, test.pattern);
      if (!is_known(test.subject) || !is_known(test.pattern)) return false;
      test = {terms_.equation(test.subject, test.pattern), terms_.truth(true)};
      return true;
    };
    for (auto next = tests.begin(); next != tests.end(); ++next) {
      const auto ready = std::find_if(next, tests.end(), is_ready);
      if (ready == tests.end()) return false;
      std::rotate(next, ready, ready + 1);
      collect_variables(next->pattern, bound);
    }
    return true;
  }

  // As commutativity does, whatever the arguments are.
  bool calls_itself_at_once(const Equation& equation) const {
    if (!equation.tests.empty() || equation.right->head() != equation.left->head()) return false;
    return Matcher(terms_).match(equation.left, equation.right);
  }

  // The variable of N + c, c + N or N − c, and the value that makes that argument N.
  std::optional<std::pair<Term, Term>> shift_in(Term argument) const {
    const bool is_sum = argument->op() == Operator::kSum;
    if (argument->is_function() || (!is_sum && argument->op() != Operator::kDifference)) return {};
    const size_t place = is_sum && argument->argument(0)->is_numeral() ? 1 : 0;
    Term variable = argument->argument(place);
    Term offset = argument->argument(1 - place);
    if (!variable->is_variable() || !offset->is_numeral()) return {};
    return std::pair(variable, terms_.operate(is_sum ? Operator::kDifference : Operator::kSum,
                                              variable, offset));
  }

  // Reads f(N + 1) = … N … as f(N) = … N − 1 ….
  bool add(Term left, Term right, std::vector<Literal> conditions) {
    for (uint32_t i = 0; left->has_proper_head() && i < left->arity; ++i) {
      const auto shift = shift_in(left->argument(i));
      if (!shift) continue;
      const auto shifted = [&](Term term) {
        return replace_leaves(terms_, term, {&shift->first, 1}, {&shift->second, 1});
      };
      TermList arguments;
      for (Term argument : left->arguments()) arguments.push_back(shifted(argument));
      arguments[i] = shift->first;
      left = terms_.with_arguments(left, arguments);
      right = shifted(right);
      for (Literal& condition : conditions) condition.left = shifted(condition.left);
    }
    return add_on_patterns(left, right, conditions);
  }

  bool add_on_patterns(Term left, Term right, const std::vector<Literal>& conditions) {
    if (!is_left_side(left)) return false;
    const TermList further = variables_for(terms_, left->type->parameters(), variable_count_);
    variable_count_ += further.size();
    Equation equation{terms_.apply(left, further), terms_.apply(right, further)};
    for (const Literal& condition : conditions) add_tests(condition, equation.tests);
    TermList bound = variables_of(equation.left);
    if (!order(equation.tests, bound) || calls_itself_at_once(equation)) return false;
    const size_t known = bound.size();
    collect_variables(equation.right, bound);
    if (bound.size() > known) return false;
    equations_.push_back(std::move(equation));
    return true;
  }

  Terms& terms_;
  size_t type_parameters_;
  HeadTest is_constructor_;
  HeadTest is_definable_;
  std::vector<Equation> equations_;
  uint32_t variable_count_ = 0;
};

}  // namespace

EquationReading equations_in(Terms& terms, Term premise, size_t type_parameters,
                             HeadTest is_constructor, HeadTest is_definable) {
  EquationReader reader(terms, type_parameters, is_constructor, is_definable);
  const bool is_complete = reader.read(atom_literal(premise, true), {});
  return {reader.take(), is_complete};
}

}  // namespace margay::definitions

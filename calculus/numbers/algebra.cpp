#include "calculus/numbers/algebra.h"

#include <algorithm>
#include <utility>

namespace margay {
namespace {

// A certificate has to multiply out whatever the search does.
constexpr size_t kLargestExpandedTerm = 5000;
constexpr size_t kMostSummandsOfProduct = 2000;
constexpr size_t kHighestDegree = 64;

}  // namespace

bool Constraint::holds_at(const Rational& value) const {
  if (is_inequality()) return value.sign() >= (sign == Sign::kPositive ? 1 : 0);
  return value.is_zero() == (sign == Sign::kZero);
}

Constraint Constraint::negated() const {
  using enum Sign;
  if (!is_inequality()) return {polynomial, sign == kZero ? kNotZero : kZero};
  return {-1 * polynomial, sign == kPositive ? kNotNegative : kPositive};
}

bool is_polynomial_operation(const Terms& terms, Term term) {
  using enum Operator;
  const Operator op = term->op();
  if (op == kToRat)
    return terms.is_integer(term->argument(0)) || term->argument(0)->type == term->type;
  return term->is_interpreted_number();
}

const Algebra::Form& Algebra::form_of(Term number) {
  if (const auto known = forms_.find(number); known != forms_.end()) return known->second;
  Form form = is_polynomial_operation(terms_, number) ? computed_form(number) : Form{};
  if (form.size == 0) form.polynomial = Polynomial::of_monomial({number});
  return forms_[number] = std::move(form);
}

Algebra::Form Algebra::computed_form(Term number) {
  if (number->is_numeral()) return {Polynomial::of_number(number->symbol()->value), 1};
  const Form& first = form_of(number->argument(0));
  const Form& last = form_of(number->arguments().back());
  const size_t size = 1 + first.size + (number->arity == 2 ? last.size : 0);
  if (size > kLargestExpandedTerm) return {};
  const Polynomial& x = first.polynomial;
  const Polynomial& y = last.polynomial;
  switch (number->op()) {
    case Operator::kMinus:
      return {-1 * x, size};
    case Operator::kSum:
      return {x + y, size};
    case Operator::kDifference:
      return {x - y, size};
    case Operator::kProduct:
      if (x.summands.size() * y.summands.size() > kMostSummandsOfProduct ||
          x.degree() + y.degree() > kHighestDegree) {
        return {};
      }
      return {x * y, size};
    default:
      return {x, size};
  }
}

void Algebra::collect_atoms(Term number, TermList& atoms) {
  if (!is_atom(number)) {
    for (Term argument : number->arguments()) collect_atoms(argument, atoms);
  } else if (std::ranges::count(atoms, number) == 0) {
    atoms.push_back(number);
  }
}

std::optional<Sides> Algebra::sides_of(const Literal& literal) const {
  using enum Operator;
  Term atom = literal.left;
  if (literal.is_equation() || atom->is(Logic::kEquals)) {
    Term left = literal.is_equation() ? atom : atom->argument(0);
    if (!terms_.is_number(left)) return {};
    return Sides{left, literal.is_equation() ? literal.right : atom->argument(1),
                 literal.positive ? Sign::kZero : Sign::kNotZero};
  }
  const Operator op = atom->op();
  if (!is_comparison(op)) return {};
  const bool rises = (op == kLess || op == kLessEq) == literal.positive;
  const bool is_strict = (op == kLess || op == kGreater) == literal.positive;
  return Sides{atom->argument(rises ? 0 : 1), atom->argument(rises ? 1 : 0),
               is_strict ? Sign::kPositive : Sign::kNotNegative};
}

std::optional<Constraint> Algebra::constraint_of(const Literal& literal) {
  const std::optional<Sides> sides = sides_of(literal);
  if (!sides) return {};
  const Polynomial& smaller = polynomial_of(sides->smaller);
  return Constraint{polynomial_of(sides->greater) - smaller, sides->sign};
}

bool Algebra::has_only_integers(const Polynomial& polynomial) const {
  return std::ranges::all_of(polynomial.summands, [&](const Summand& summand) {
    return std::ranges::all_of(summand.monomial,
                               [&](Term atom) { return terms_.is_integer(atom); });
  });
}

Constraint Algebra::tightened(Constraint inequality) const {
  Polynomial& polynomial = inequality.polynomial;
  if (polynomial.is_constant() || !has_only_integers(polynomial)) return inequality;
  polynomial = polynomial.content().inverse() * polynomial;
  polynomial.constant = inequality.sign == Sign::kPositive ? polynomial.constant.ceiling() - 1
                                                           : polynomial.constant.floor();
  return {std::move(polynomial), Sign::kNotNegative};
}

Type Algebra::least_type_for(const Polynomial& polynomial) const {
  const Signature& signature = terms_.signature();
  const bool is_whole = polynomial.content().is_whole() && polynomial.constant.is_whole();
  NumberSort least = is_whole ? NumberSort::kInteger : NumberSort::kRational;
  for (const Summand& summand : polynomial.summands) {
    for (Term atom : summand.monomial)
      least = std::max(least, signature.sort_of(atom->type).value());
  }
  for (const NumberSort sort : {NumberSort::kInteger, NumberSort::kRational, NumberSort::kReal}) {
    if (sort >= least && signature.number_type(sort) != nullptr) return signature.number_type(sort);
  }
  return nullptr;
}

Term Algebra::converted(Term number, Type type) {
  if (number->type == type) return number;
  const bool is_real = type == terms_.signature().number_type(NumberSort::kReal);
  return terms_.operate(is_real ? Operator::kToReal : Operator::kToRat, number);
}

Term Algebra::term_of(const Polynomial& polynomial, Type type) {
  using enum Operator;
  Term sum = nullptr;
  const auto add = [&](Term next) {
    sum = sum == nullptr ? next : terms_.operate(kSum, sum, next);
  };
  for (const Summand& summand : polynomial.summands) {
    Term product = nullptr;
    for (Term atom : summand.monomial) {
      Term factor = converted(atom, type);
      product = product == nullptr ? factor : terms_.operate(kProduct, product, factor);
    }
    add(summand.coefficient == 1
            ? product
            : terms_.operate(kProduct, terms_.numeral(type, summand.coefficient), product));
  }
  if (sum == nullptr || !polynomial.constant.is_zero())
    add(terms_.numeral(type, polynomial.constant));
  return sum;
}

Term Algebra::term_near(const Polynomial& polynomial, Type type, bool rounds_up) {
  const Signature& signature = terms_.signature();
  Type least = least_type_for(polynomial);
  if (least != nullptr && signature.sort_of(least) <= signature.sort_of(type))
    return term_of(polynomial, type);
  if (signature.sort_of(type) != NumberSort::kInteger) return nullptr;
  if (polynomial.is_constant())
    return terms_.numeral(type,
                          rounds_up ? polynomial.constant.ceiling() : polynomial.constant.floor());
  if (!has_only_integers(polynomial)) {
    Term floor =
        terms_.operate(Operator::kToInt, term_of((rounds_up ? -1 : 1) * polynomial, least));
    return rounds_up ? terms_.operate(Operator::kMinus, floor) : floor;
  }
  const Rational divisor = common_divisor(polynomial.content(), polynomial.constant).denominator();
  const Polynomial dividend = divisor * polynomial + (rounds_up ? divisor - 1 : 0);
  return terms_.operate(Operator::kQuotientF, term_of(dividend, type),
                        terms_.numeral(type, divisor));
}

Literal Algebra::literal_of(const Constraint& constraint) {
  const Polynomial& given = constraint.polynomial;
  const Polynomial whole = common_divisor(given.content(), given.constant).inverse() * given;
  Polynomial greater;
  for (const Summand& summand : whole.summands) {
    if (summand.coefficient.sign() > 0) greater.summands.push_back(summand);
  }
  greater.constant = std::max(whole.constant, Rational(0));
  Type type = least_type_for(whole);
  Term left = term_of(greater - whole, type);
  Term right = term_of(greater, type);
  switch (constraint.sign) {
    case Sign::kPositive:
      return atom_literal(terms_.operate(Operator::kLess, left, right), true);
    case Sign::kNotNegative:
      return atom_literal(terms_.operate(Operator::kLessEq, left, right), true);
    default:
      return {right, left, constraint.sign == Sign::kZero};
  }
}

}  // namespace margay

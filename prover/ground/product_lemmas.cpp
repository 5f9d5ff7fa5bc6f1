#include "prover/ground/product_lemmas.h"

#include <algorithm>
#include <iterator>
#include <utility>

#include "calculus/numbers/laws.h"

namespace margay::ground {
namespace {

constexpr int kMostLemmasOfOneKind = 16;
constexpr int kTurnsPerFullTry = 4;
constexpr int kMostTries = 500;  // Of one kind.
constexpr size_t kMostCofactors = 12;
constexpr size_t kMostNewProducts = 3;
constexpr size_t kMostBitsOfTangent = 24;

// Nothing unless `divisor` divides `monomial`. The empty monomial is 1.
std::optional<Monomial> quotient_of(const Monomial& monomial, const Monomial& divisor) {
  if (!std::ranges::includes(monomial, divisor, {}, &TermNode::id, &TermNode::id)) return {};
  Monomial rest;
  std::ranges::set_difference(monomial, divisor, std::back_inserter(rest), {}, &TermNode::id,
                              &TermNode::id);
  return rest;
}

Polynomial polynomial_of(const Monomial& monomial) {
  return monomial.empty() ? Polynomial::of_number(1) : Polynomial::of_monomial(monomial);
}

// Each way to take one factor off.
std::vector<std::pair<Monomial, Monomial>> splits_of(const Monomial& product) {
  std::vector<std::pair<Monomial, Monomial>> splits;
  for (size_t i = 0; i < product.size(); ++i) {
    if (i == 0 || product[i] != product[i - 1])
      splits.emplace_back(Monomial{product[i]}, quotient_of(product, {product[i]}).value());
  }
  return splits;
}

// What `factor` multiplies in the products of `polynomial`, with coprime coefficients of which the
// first is positive.
Polynomial cofactor_of(const Polynomial& polynomial, Term factor) {
  Polynomial cofactor;
  for (const auto& [monomial, coefficient] : polynomial.summands) {
    const std::optional<Monomial> rest = quotient_of(monomial, {factor});
    if (rest && !rest->empty()) cofactor = cofactor + coefficient * polynomial_of(*rest);
  }
  if (cofactor.is_constant()) return cofactor;
  return cofactor.summands[0].coefficient.sign() * cofactor.content().inverse() * cofactor;
}

Constraint of_any_sign(Polynomial polynomial) { return {std::move(polynomial), Sign::kNotZero}; }

}  // namespace

// The kinds are tried until one helps. Now and then all are, lest an early one go on for ever.
ClauseList ProductLemmas::refine(absl::FunctionRef<Hypotheses()> problems_own) {
  const Hypotheses bounds = take_stock();
  if (wrong_.empty()) return {};
  const Hypotheses stated = problems_own();
  const bool tries_all = ++turn_ % kTurnsPerFullTry == 0;
  const auto attempt = [&](bool is_due, const auto& kind) {
    tries_left_ = kMostTries;
    lemmas_left_ = kMostLemmasOfOneKind;
    if (is_due) kind();
  };
  attempt(true, [&] { try_signs(); });
  attempt(true, [&] { try_common_factors(bounds); });
  bool is_due = tries_all || lemmas_.empty();
  attempt(is_due, [&] { try_hypotheses(stated, 0); });
  attempt(is_due, [&] { try_monotonicity(); });
  is_due = tries_all || lemmas_.empty();
  attempt(is_due, [&] { try_hypotheses(stated, kMostNewProducts); });
  attempt(is_due, [&] { try_hypotheses(bounds, 0); });
  attempt(lemmas_.empty(), [&] { try_tangents(); });
  return std::exchange(lemmas_, {});
}

ProductLemmas::Hypotheses ProductLemmas::take_stock() {
  products_.clear();
  wrong_.clear();
  const auto is_product = [](const LinearTheory::Unknown& each) { return each.form.degree() > 1; };
  if (std::ranges::none_of(linear_.unknowns(), is_product)) return {};
  Hypotheses hypotheses;
  absl::flat_hash_set<Monomial> seen;
  for (Simplex::Variable i = 0; i < linear_.unknowns().size(); ++i) {
    const Polynomial& form = linear_.unknowns()[i].form;
    const auto& lower = linear_.simplex().bound(i, Simplex::Side::kLower);
    const auto& upper = linear_.simplex().bound(i, Simplex::Side::kUpper);
    const bool is_fixed = lower && upper && lower->value == upper->value;
    if (lower)
      hypotheses.push_back(
          {form + -lower->value.number, is_fixed ? Sign::kZero : Sign::kNotNegative});
    if (upper && !is_fixed)
      hypotheses.push_back({-1 * form + upper->value.number, Sign::kNotNegative});
    for (const Summand& summand : form.summands) {
      if (summand.monomial.size() < 2 || !seen.insert(summand.monomial).second) continue;
      products_.push_back(summand.monomial);
      Rational right = 1;
      for (Term atom : summand.monomial) right *= linear_.value_of(Monomial{atom});
      if (right != linear_.value_of(summand.monomial)) wrong_.push_back(summand.monomial);
    }
  }
  return hypotheses;
}

void ProductLemmas::try_signs() {
  for (const Monomial& product : wrong_) {
    Monomial root;
    for (size_t i = 0; i < product.size(); i += 2) root.push_back(product[i]);
    if (product_of(root, root) == product) try_square(polynomial_of(root));
    for (const auto& [factor, rest] : splits_of(product))
      try_product(of_any_sign(polynomial_of(factor)), of_any_sign(polynomial_of(rest)), 1);
  }
}

// Each hypothesis times what makes one of its monomials a wrong product, or times a hypothesis
// about that.
void ProductLemmas::try_hypotheses(const Hypotheses& hypotheses, size_t new_products) {
  absl::flat_hash_map<Monomial, std::vector<const Constraint*>> about;
  for (const Constraint& hypothesis : hypotheses) {
    for (const Summand& summand : hypothesis.polynomial.summands)
      about[summand.monomial].push_back(&hypothesis);
  }
  for (const Constraint& hypothesis : hypotheses) {
    if (tries_left_ < 0 || lemmas_left_ <= 0) return;
    for (const Summand& summand : hypothesis.polynomial.summands) {
      for (const Monomial& product : wrong_) {
        const std::optional<Monomial> rest = quotient_of(product, summand.monomial);
        if (!rest || rest->empty()) continue;
        try_product(hypothesis, of_any_sign(polynomial_of(*rest)), new_products);
        if (hypothesis.sign == Sign::kZero) continue;
        for (const Constraint* other : about[*rest]) {
          if (other >= &hypothesis) try_product(hypothesis, *other, new_products);
        }
      }
    }
  }
}

void ProductLemmas::try_monotonicity() {
  for (const Monomial& product : wrong_) {
    for (const auto& [factor, rest] : splits_of(product)) {
      const Polynomial x = polynomial_of(factor);
      const Polynomial y = polynomial_of(rest);
      for (const int sign : {1, -1}) {
        try_square(x + sign * y);
        try_product(of_any_sign(x + Rational(sign)), of_any_sign(y), 0);
      }
      for (const Monomial& other : products_) {
        const std::optional<Monomial> rival = quotient_of(other, rest);
        if (!rival || other == product) continue;
        const Polynomial difference = x - polynomial_of(*rival);
        try_product(of_any_sign(difference), of_any_sign(y), 0);
        // A quotient is told from the next by its multiples.
        if (algebra_.has_only_integers(difference)) {
          const int sign = linear_.value_of(difference).sign();
          try_product(of_any_sign(difference + Rational(-sign)), of_any_sign(y), 0);
        }
      }
      for (const Monomial& other : products_) {
        if (factor != rest || other.size() != 2 || other[0] != other[1] || other == product)
          continue;
        const Polynomial z = polynomial_of({other[0]});
        try_product(of_any_sign(x - z), of_any_sign(x + z), 0);
      }
    }
  }
}

// Two divisions by x have the same remainder only if some multiple of x is 0. That multiple is the
// difference of what x multiplies in each.
void ProductLemmas::try_common_factors(const Hypotheses& hypotheses) {
  Monomial factors;
  for (const Monomial& product : wrong_) {
    for (Term factor : product) {
      if (std::ranges::count(factors, factor) == 0) factors.push_back(factor);
    }
  }
  for (Term factor : factors) {
    std::vector<Polynomial> cofactors;
    for (const Constraint& hypothesis : hypotheses) {
      const Polynomial cofactor = cofactor_of(hypothesis.polynomial, factor);
      if (cofactor.degree() == 1 && algebra_.has_only_integers(cofactor) &&
          std::ranges::count(cofactors, cofactor) == 0 && cofactors.size() < kMostCofactors)
        cofactors.push_back(cofactor);
    }
    for (const Polynomial& first : cofactors) {
      for (const Polynomial& second : cofactors) {
        if (first.summands.size() < 2 || &first == &second) continue;
        for (const Polynomial& multiple : {first + second, first - second}) {
          const int sign = linear_.value_of(multiple).sign();
          const Constraint excess =
              sign == 0 ? of_any_sign(multiple)
                        : Constraint{sign * multiple + Rational(-1), Sign::kNotNegative};
          try_product(excess, of_any_sign(polynomial_of({factor})), 0);
        }
      }
    }
  }
}

void ProductLemmas::try_tangents() {
  for (const Monomial& product : wrong_) {
    const auto [factor, rest] = splits_of(product)[0];
    const Rational a = linear_.value_of(factor);
    const Rational b = linear_.value_of(rest);
    if (std::max(a.bits(), b.bits()) > kMostBitsOfTangent) continue;
    const Polynomial p = polynomial_of(factor) + -a;
    const Polynomial q = polynomial_of(rest) + -b;
    if (factor == rest) try_square(p);
    for (const int sign : {1, -1}) try_product({sign * p, Sign::kNotNegative}, of_any_sign(q), 1);
  }
}

void ProductLemmas::try_square(const Polynomial& p) {
  if (linear_.value_of(p * p).sign() < 0) state("square", {&p});
}

// A factor that is not known to have a sign is taken with the one that it has now.
void ProductLemmas::try_product(Constraint p, Constraint q, size_t new_products) {
  if (lemmas_left_ <= 0 || p.polynomial.is_constant() || --tries_left_ < 0) return;
  const Polynomial product = p.polynomial * q.polynomial;
  const auto is_new = [&](const Summand& summand) { return !linear_.is_unknown(summand.monomial); };
  if (std::cmp_greater(std::ranges::count_if(product.summands, is_new), new_products)) return;
  const int first = linear_.value_of(p.polynomial).sign();
  const int second = linear_.value_of(q.polynomial).sign();
  const int found = linear_.value_of(product).sign();
  if (found == first * second) return;
  if (first == 0 && p.sign != Sign::kNotNegative)
    return state("product_zero", {&p.polynomial, &q.polynomial});
  if (second == 0 && q.sign == Sign::kZero)
    return state("product_zero", {&q.polynomial, &p.polynomial});
  // The signs make both factors positive, or else the product's value negative.
  const int first_turn = first != 0 ? first : second != 0 ? -found * second : 1;
  const int second_turn = second != 0 ? second : -found * first_turn;
  p.polynomial = first_turn * p.polynomial;
  q.polynomial = second_turn * q.polynomial;
  state(found == 0 ? "product_positive" : "product_not_negative", {&p.polynomial, &q.polynomial});
}

void ProductLemmas::state(std::string_view law, std::initializer_list<const Polynomial*> factors) {
  std::vector<Polynomial> whole;
  Polynomial atoms;  // Of all factors, so that one sort has them.
  for (const Polynomial* factor : factors) {
    whole.push_back(common_divisor(factor->content(), factor->constant).inverse() * *factor);
    for (const Summand& summand : factor->summands) atoms.summands.push_back({summand.monomial, 1});
  }
  TermList values;
  for (const Polynomial& factor : whole)
    values.push_back(algebra_.term_of(factor, algebra_.least_type_for(atoms)));
  if (!stated_.emplace(law, values.front(), values.back()).second) return;
  --lemmas_left_;
  lemmas_.push_back(state_law(clauses_, algebra_, law_called(law), values));
}

}  // namespace margay::ground

#include "calculus/numbers/polynomial.h"

#include <algorithm>
#include <iterator>

namespace margay {

std::strong_ordering compare_monomials(const Monomial& first, const Monomial& second) {
  if (first.size() != second.size()) return second.size() <=> first.size();
  for (size_t i = 0; i < first.size(); ++i) {
    if (first[i] != second[i]) return first[i]->id <=> second[i]->id;
  }
  return std::strong_ordering::equal;
}

Monomial product_of(const Monomial& first, const Monomial& second) {
  Monomial product;
  std::ranges::merge(first, second, std::back_inserter(product), {}, &TermNode::id, &TermNode::id);
  return product;
}

Rational Polynomial::coefficient_of(const Monomial& monomial) const {
  const auto found = std::ranges::find(summands, monomial, &Summand::monomial);
  return found == summands.end() ? 0 : found->coefficient;
}

Rational Polynomial::content() const {
  Rational divisor;
  for (const Summand& summand : summands) divisor = common_divisor(divisor, summand.coefficient);
  return divisor;
}

Polynomial operator+(const Polynomial& first, const Polynomial& second) {
  Polynomial sum = Polynomial::of_number(first.constant + second.constant);
  auto left = first.summands.begin();
  auto right = second.summands.begin();
  while (left != first.summands.end() && right != second.summands.end()) {
    const std::strong_ordering order = compare_monomials(left->monomial, right->monomial);
    if (std::is_neq(order)) {
      sum.summands.push_back(std::is_lt(order) ? *left++ : *right++);
      continue;
    }
    Rational coefficient = left->coefficient + right++->coefficient;
    if (!coefficient.is_zero()) sum.summands.push_back({left->monomial, std::move(coefficient)});
    ++left;
  }
  sum.summands.insert(sum.summands.end(), left, first.summands.end());
  sum.summands.insert(sum.summands.end(), right, second.summands.end());
  return sum;
}

Polynomial operator*(const Rational& factor, Polynomial polynomial) {
  if (factor.is_zero()) return {};
  for (Summand& summand : polynomial.summands) summand.coefficient *= factor;
  polynomial.constant *= factor;
  return polynomial;
}

Polynomial operator*(const Polynomial& first, const Polynomial& second) {
  Polynomial product = first.constant * second;
  for (const Summand& factor : first.summands) {
    Polynomial part;
    for (const Summand& other : second.summands)
      part.summands.push_back({product_of(factor.monomial, other.monomial), other.coefficient});
    if (!second.constant.is_zero()) part.summands.push_back({factor.monomial, second.constant});
    product = product + factor.coefficient * std::move(part);
  }
  return product;
}

}  // namespace margay

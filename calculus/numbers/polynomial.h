// The normal form of sums and products. An atom is a number that is built in no such way: a
// variable, a floor, the value of a function. All three sorts are taken for reals, so that
// $to_real(X) and X have one polynomial.
#pragma once

#include <absl/container/inlined_vector.h>

#include <compare>
#include <utility>
#include <vector>

#include "kernel/term.h"

namespace margay {

// A product of atoms, by rising id.
using Monomial = absl::InlinedVector<Term, 2>;

// The higher degree comes first. Multiplying both by the same does not change the order.
std::strong_ordering compare_monomials(const Monomial& first, const Monomial& second);
Monomial product_of(const Monomial& first, const Monomial& second);

struct Summand {
  Monomial monomial;
  Rational coefficient;  // Not zero.

  bool operator==(const Summand&) const = default;
  template <typename Hash>
  friend Hash AbslHashValue(Hash hash, const Summand& x) {  // NOLINT(readability-identifier-naming)
    return Hash::combine(std::move(hash), x.monomial, x.coefficient);
  }
};

struct Polynomial {
  static Polynomial of_number(Rational value) { return {{}, std::move(value)}; }
  static Polynomial of_monomial(Monomial monomial) { return {{{std::move(monomial), 1}}}; }

  bool is_constant() const { return summands.empty(); }
  size_t degree() const { return is_constant() ? 0 : summands[0].monomial.size(); }
  Rational coefficient_of(const Monomial& monomial) const;
  // The greatest number of which all coefficients are whole multiples.
  Rational content() const;

  bool operator==(const Polynomial&) const = default;
  template <typename Hash>
  friend Hash AbslHashValue(Hash hash,
                            const Polynomial& x) {  // NOLINT(readability-identifier-naming)
    return Hash::combine(std::move(hash), x.summands, x.constant);
  }

  std::vector<Summand> summands;  // In the order of their monomials.
  Rational constant;
};

Polynomial operator+(const Polynomial& first, const Polynomial& second);
Polynomial operator*(const Rational& factor, Polynomial polynomial);
Polynomial operator*(const Polynomial& first, const Polynomial& second);
inline Polynomial operator+(Polynomial polynomial, const Rational& number) {
  polynomial.constant += number;
  return polynomial;
}
inline Polynomial operator-(const Polynomial& first, const Polynomial& second) {
  return first + -1 * second;
}

}  // namespace margay

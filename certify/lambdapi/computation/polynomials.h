// Proofs that a term equals its polynomial, and that sums and products of polynomials are right.
#pragma once

#include <string>

#include "calculus/numbers/algebra.h"
#include "certify/lambdapi/computation/numerals.h"

namespace margay::computation {

// The atoms must be variables.
class Polynomials {
 public:
  Polynomials(Algebra& algebra, Judgements& judgements, Numerals& numerals)
      : algebra_(algebra), judgements_(judgements), numerals_(numerals) {}

  // Each is one word, or is in parentheses.
  std::string text(const Polynomial& polynomial);
  std::string text(Term term);  // With the operators of the basis.
  std::string real(Term number) {
    return applied("↑", judgements_.sort(number->type), text(number));
  }

  // Each gives a proof: of an equation with the result on its right, and last of ∋ ℤ p.
  std::string normal_form(Term number);
  std::string sum(const Polynomial& p, const Polynomial& q);
  std::string scaled(const Rational& factor, const Polynomial& p);
  std::string whole(const Polynomial& p);

 private:
  std::string text(const Monomial& monomial);
  std::string new_normal_form(Term number);
  std::string new_sum(const Polynomial& p, const Polynomial& q);
  std::string product(const Monomial& m, const Monomial& n);
  std::string product(const Monomial& m, const Polynomial& p);
  std::string product(const Polynomial& p, const Polynomial& q);
  std::string whole(const Monomial& monomial);

  Algebra& algebra_;
  Judgements& judgements_;
  Numerals& numerals_;
};

}  // namespace margay::computation

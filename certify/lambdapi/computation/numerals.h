// Proofs of facts about numerals, digit by digit, from the lemmas of stdlib-lp/arithmetic.lp.
//
// The binary numerals follow those of HOL Light (Harrison, "HOL Light: An Overview", 2009).
#pragma once

#include <absl/container/flat_hash_map.h>

#include <string>

#include "certify/lambdapi/computation/judgements.h"

namespace margay::computation {

class Numerals {
 public:
  explicit Numerals(Judgements& judgements) : judgements_(judgements) {}

  // The real, as one word or in parentheses.
  std::string text(const Rational& number);

  // Each gives a proof: of x + y = their sum, of x × y = their product, of 𝟘 < x, and of ∋ sort x.
  std::string sum(const Rational& x, const Rational& y);
  std::string product(const Rational& x, const Rational& y);
  std::string positive(const Rational& x);
  std::string member(const std::string& sort, const Rational& x);

 private:
  std::string new_sum(const Rational& x, const Rational& y);
  std::string new_product(const Rational& x, const Rational& y);
  std::string multiple(const Rational& factor, const Rational& x);
  std::string whole(const Rational& x);

  Judgements& judgements_;
  absl::flat_hash_map<Rational, std::string> long_ones_;
};

}  // namespace margay::computation

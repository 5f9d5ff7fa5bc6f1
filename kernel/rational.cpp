#include "kernel/rational.h"

#include <algorithm>
#include <bit>
#include <cstdlib>
#include <numeric>

namespace margay {

Rational::Rational(const mpq_class& value)
    : top_(value.get_num().get_si()), bottom_(value.get_den().get_si()) {
  if (mpz_cmpabs_ui(value.get_num_mpz_t(), kLargestPart) > 0 || value.get_den() > kLargestPart)
    large_ = std::make_shared<const mpq_class>(value);
}

mpq_class Rational::exact() const { return large_ ? *large_ : mpq_class(top_, bottom_); }

Rational Rational::reduced(int64_t top, int64_t bottom) {
  const int64_t divisor = std::gcd(top, bottom);
  return lowest(top / divisor, bottom / divisor);
}

size_t Rational::bits() const {
  if (!large_) return std::bit_width(static_cast<uint64_t>(std::max(std::abs(top_), bottom_)));
  const mpq_class value = exact();
  return std::max(mpz_sizeinbase(value.get_num_mpz_t(), 2),
                  mpz_sizeinbase(value.get_den_mpz_t(), 2));
}

Rational Rational::numerator() const {
  return large_ ? Rational(mpq_class(large_->get_num())) : lowest(top_, 1);
}

Rational Rational::denominator() const {
  return large_ ? Rational(mpq_class(large_->get_den())) : lowest(bottom_, 1);
}

Rational Rational::floor() const {
  if (!large_) return lowest(top_ / bottom_ - (top_ % bottom_ < 0 ? 1 : 0), 1);
  mpq_class result;
  mpz_fdiv_q(result.get_num_mpz_t(), large_->get_num_mpz_t(), large_->get_den_mpz_t());
  return Rational(result);
}

Rational Rational::inverse() const {
  if (large_) return Rational(1 / *large_);
  return top_ < 0 ? lowest(-bottom_, -top_) : lowest(bottom_, top_);
}

Rational common_divisor(const Rational& x, const Rational& y) {
  if (!x.large_ && !y.large_)
    return Rational::lowest(std::gcd(x.top_, y.top_), std::lcm(x.bottom_, y.bottom_));
  const mpq_class first = x.exact();
  const mpq_class second = y.exact();
  return Rational(
      mpq_class(gcd(first.get_num(), second.get_num()), lcm(first.get_den(), second.get_den())));
}

}  // namespace margay

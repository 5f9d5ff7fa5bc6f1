// Exact fractions. Nearly all that a search meets fit into machine words, so GMP is asked only
// about the rest.
#pragma once

#include <gmpxx.h>

#include <compare>
#include <cstdint>
#include <memory>
#include <string>
#include <utility>

namespace margay {

class Rational {
 public:
  Rational(int32_t value = 0) : top_(value) {}  // NOLINT(google-explicit-constructor)
  explicit Rational(const mpq_class& value);

  mpq_class exact() const;
  std::string text() const { return exact().get_str(); }  // Such as -1/2.

  int sign() const { return large_ ? sgn(*large_) : int{top_ > 0} - int{top_ < 0}; }
  bool is_zero() const { return !large_ && top_ == 0; }
  bool is_whole() const { return large_ ? large_->get_den() == 1 : bottom_ == 1; }
  size_t bits() const;  // Of the numerator or the denominator, whichever has more.

  Rational numerator() const;
  Rational denominator() const;
  Rational floor() const;
  Rational ceiling() const { return -(-*this).floor(); }
  Rational abs() const { return sign() < 0 ? -*this : *this; }
  Rational inverse() const;

  Rational operator-() const { return large_ ? Rational(-*large_) : lowest(-top_, bottom_); }
  friend Rational operator+(const Rational& x, const Rational& y) {
    if (x.large_ || y.large_) return Rational(x.exact() + y.exact());
    if (x.bottom_ == 1 && y.bottom_ == 1) return lowest(x.top_ + y.top_, 1);
    return reduced(x.top_ * y.bottom_ + y.top_ * x.bottom_, x.bottom_ * y.bottom_);
  }
  friend Rational operator*(const Rational& x, const Rational& y) {
    if (x.large_ || y.large_) return Rational(x.exact() * y.exact());
    if (x.bottom_ == 1 && y.bottom_ == 1) return lowest(x.top_ * y.top_, 1);
    return reduced(x.top_ * y.top_, x.bottom_ * y.bottom_);
  }
  friend Rational operator-(const Rational& x, const Rational& y) { return x + -y; }
  friend Rational operator/(const Rational& x, const Rational& y) { return x * y.inverse(); }
  Rational& operator+=(const Rational& other) { return *this = *this + other; }
  Rational& operator*=(const Rational& other) { return *this = *this * other; }

  friend std::strong_ordering operator<=>(const Rational& x, const Rational& y) {
    if (x.large_ || y.large_) return cmp(x.exact(), y.exact()) <=> 0;
    return x.top_ * y.bottom_ <=> y.top_ * x.bottom_;
  }
  friend bool operator==(const Rational& x, const Rational& y) { return std::is_eq(x <=> y); }

  // The greatest number of which both are whole multiples.
  friend Rational common_divisor(const Rational& x, const Rational& y);

  template <typename Hash>
  friend Hash AbslHashValue(Hash hash,
                            const Rational& x) {  // NOLINT(readability-identifier-naming)
    return Hash::combine(std::move(hash), x.top_, x.bottom_);
  }

 private:
  // Two products of such parts still add up within 64 bits.
  static constexpr int64_t kLargestPart = INT32_MAX;

  static Rational reduced(int64_t top, int64_t bottom);
  static Rational lowest(int64_t top, int64_t bottom) {
    if (top > kLargestPart || top < -kLargestPart || bottom > kLargestPart)
      return Rational(mpq_class(top, bottom));
    Rational result;
    result.top_ = top;
    result.bottom_ = bottom;
    return result;
  }

  // Of a large number, these are the low bits, which serve as its hash.
  int64_t top_ = 0;
  int64_t bottom_ = 1;
  std::shared_ptr<const mpq_class> large_;
};

}  // namespace margay

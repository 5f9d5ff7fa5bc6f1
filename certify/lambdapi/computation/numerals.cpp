#include "certify/lambdapi/computation/numerals.h"

#include <absl/strings/str_cat.h>

namespace margay::computation {
namespace {

// A longer one has a name, or else its digits would make a proof quadratic.
constexpr int32_t kLargestSpelledOut = 255;

Rational leading_digits(const Rational& natural) { return (natural / 2).floor(); }

std::string last_digit(const Rational& natural) { return (natural / 2).is_whole() ? "·0" : "·1"; }

}  // namespace

std::string Numerals::text(const Rational& number) {
  if (!number.is_whole())
    return absl::StrCat("(", bare(text(number.numerator())), " × ⅟ ", text(number.denominator()),
                        ")");
  if (number.sign() < 0) return applied("−", text(-number));
  if (number <= 1) return number.is_zero() ? "𝟘" : "𝟙";
  if (const auto known = long_ones_.find(number); known != long_ones_.end()) return known->second;
  std::string digits = applied(last_digit(number), text(leading_digits(number)));
  if (number <= kLargestSpelledOut) return digits;
  return long_ones_[number] = judgements_.define(bare(digits));
}

std::string Numerals::sum(const Rational& x, const Rational& y) {
  if (x.is_zero()) return applied("zero·sum", text(y));
  if (y.is_zero()) return applied("sum·zero", text(x));
  const std::string left = text(x) + " + ";
  const std::string right = text(y);
  return judgements_.prove_equal(left + right, text(x + y), [&] { return new_sum(x, y); });
}

std::string Numerals::new_sum(const Rational& x, const Rational& y) {
  if (!x.is_whole() || !y.is_whole()) {
    const Rational common = common_divisor(x, y).denominator();
    return applied("⅟·sum", positive(common), multiple(common, x), multiple(common, y),
                   multiple(common, x + y), sum(common * x, common * y));
  }
  if (x.sign() < 0 && y.sign() < 0) return applied("−+−", sum(-x, -y));
  if (x.sign() < 0 || (x == 1 && y > 1)) return applied("sum·swapped", sum(y, x));
  if (y.sign() < 0) {
    return x >= -y ? applied("·+−small", sum(x + y, -y)) : applied("·+−large", sum(-(x + y), x));
  }
  if (x == 1) return "one·one";
  const Rational m = leading_digits(x);
  if (y == 1)
    return last_digit(x) == "·0" ? applied("eq_refl", text(x + 1)) : applied("·1+𝟙", sum(m, 1));
  const Rational n = leading_digits(y);
  const std::string lemma = last_digit(x) + "+" + last_digit(y);
  return lemma == "·1+·1" ? applied(lemma, sum(m, n), sum(m + n, 1)) : applied(lemma, sum(m, n));
}

std::string Numerals::product(const Rational& x, const Rational& y) {
  if (x.is_zero()) return applied("zero·product", text(y));
  if (y.is_zero()) return applied("product·zero", text(x));
  if (x == 1) return applied("product·one", text(y));
  if (x == -1 && y.sign() > 0 && y.is_whole()) return applied("minus·one", text(y));
  const std::string left = text(x) + " × ";
  const std::string right = text(y);
  return judgements_.prove_equal(left + right, text(x * y), [&] { return new_product(x, y); });
}

std::string Numerals::new_product(const Rational& x, const Rational& y) {
  if (!x.is_whole() || !y.is_whole()) {
    const Rational common = x.denominator() * y.denominator();
    return applied("⅟·product", positive(common), product(x.denominator(), y.denominator()),
                   multiple(x.denominator(), x), multiple(y.denominator(), y),
                   multiple(common, x * y), product(x.numerator(), y.numerator()));
  }
  if (x.sign() < 0) return applied(y.sign() < 0 ? "−×−" : "−×", product(-x, y.abs()));
  if (y < x) return applied("product·swapped", product(y, x));
  if (last_digit(x) == "·0") return applied("·0×", product(leading_digits(x), y));
  return applied("·1×", product(x - 1, y), sum((x - 1) * y, y));
}

// Of factor × x, where that is whole.
std::string Numerals::multiple(const Rational& factor, const Rational& x) {
  if (x.is_whole()) return product(factor, x);
  const Rational rest = factor / x.denominator();
  return applied("⅟·multiple", positive(x.denominator()), product(rest, x.denominator()),
                 product(rest, x.numerator()));
}

std::string Numerals::positive(const Rational& x) {
  if (x == 1) return "less·one";
  return judgements_.prove("π (𝟘 < " + text(x) + ")", [&] {
    if (x.is_whole()) return applied(last_digit(x) + "·positive", positive(leading_digits(x)));
    return applied("⅟·positive", positive(x.denominator()), multiple(x.denominator(), x),
                   positive(x.numerator()));
  });
}

std::string Numerals::member(const std::string& sort, const Rational& x) {
  if (sort == "ℤ") return whole(x);
  if (sort == "ℝ") return applied("ℝ·all", text(x));
  if (x.is_whole()) return applied("∋·whole ℚ ℚ·numeric", text(x), whole(x));
  return applied("∋·fraction", text(x.numerator()), text(x.denominator()), whole(x.numerator()),
                 whole(x.denominator()));
}

std::string Numerals::whole(const Rational& x) {
  return judgements_.prove("π (∋ ℤ " + text(x) + ")", [&] {
    if (x.sign() < 0) return applied("∋− ℤ ℤ·numeric", text(-x), whole(-x));
    if (x <= 1) return applied("∋" + text(x), "ℤ ℤ·numeric");
    return applied("∋" + last_digit(x), text(leading_digits(x)), whole(leading_digits(x)));
  });
}

}  // namespace margay::computation

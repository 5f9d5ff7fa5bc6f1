#include "calculus/numbers/evaluation.h"

namespace margay {
namespace {

Rational truncation_of(const Rational& x) { return x.sign() < 0 ? x.ceiling() : x.floor(); }

// A half goes to the even neighbour.
Rational rounding_of(const Rational& x) {
  const Rational up = (x + Rational(2).inverse()).floor();
  return x.denominator() == 2 && !(up / 2).is_whole() ? up - 1 : up;
}

Rational division_of(Operator op, const Rational& x, const Rational& y) {
  using enum Operator;
  Rational exact = x / y;
  if (op == kQuotient) return exact;
  // The Euclidean quotient is the one whose remainder is not negative.
  const bool rounds_up = (op == kQuotientE || op == kRemainderE) && y.sign() < 0;
  const Rational whole = op == kQuotientT || op == kRemainderT ? truncation_of(exact)
                         : rounds_up                           ? exact.ceiling()
                                                               : exact.floor();
  return op >= kRemainderE ? x - whole * y : whole;
}

Rational result_of(Operator op, const Rational& x, const Rational& y) {
  using enum Operator;
  // clang-format off
  switch (op) {
    case kLess: return int{x < y};
    case kLessEq: return int{x <= y};
    case kGreater: return int{x > y};
    case kGreaterEq: return int{x >= y};
    case kIsInt: return int{x.is_whole()};
    case kIsRat: return 1;
    case kMinus: return -x;
    case kSum: return x + y;
    case kDifference: return x - y;
    case kProduct: return x * y;
    case kToReal: case kToRat: return x;
    case kToInt: case kFloor: return x.floor();
    case kAbs: return x.abs();
    case kCeiling: return x.ceiling();
    case kTruncate: return truncation_of(x);
    case kRound: return rounding_of(x);
    default: return division_of(op, x, y);
  }
  // clang-format on
}

}  // namespace

std::optional<Rational> computed_value(Operator op, const Rational& x, const Rational& y) {
  if (op >= Operator::kQuotient && y.is_zero()) return {};
  Rational result = result_of(op, x, y);
  if (result.bits() > kMostNumberBits) return {};
  return result;
}

}  // namespace margay

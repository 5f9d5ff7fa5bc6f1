// TPTP's arithmetic operators.
#pragma once

#include <algorithm>
#include <array>
#include <cstdint>
#include <string_view>

namespace margay {

// clang-format off
enum class Operator : uint8_t {
  kNone, kNumeral,
  kLess, kLessEq, kGreater, kGreaterEq,
  kMinus, kSum, kDifference, kProduct, kToReal, kToRat,
  // What these mean is in calculus/numbers/laws.def.
  kToInt, kIsInt, kIsRat, kAbs, kFloor, kCeiling, kTruncate, kRound,
  kQuotient, kQuotientE, kQuotientT, kQuotientF, kRemainderE, kRemainderT, kRemainderF,
};

inline constexpr auto kOperatorWords = std::to_array<std::string_view>({
  "", "",
  "less", "lesseq", "greater", "greatereq",
  "uminus", "sum", "difference", "product", "to_real", "to_rat",
  "to_int", "is_int", "is_rat", "abs", "floor", "ceiling", "truncate", "round",
  "quotient", "quotient_e", "quotient_t", "quotient_f", "remainder_e", "remainder_t", "remainder_f",
});
// clang-format on

constexpr std::string_view word_of(Operator op) { return kOperatorWords[static_cast<size_t>(op)]; }

// kNone if there is no such operator.
inline Operator operator_called(std::string_view word) {
  const auto place = std::ranges::find(kOperatorWords, word) - kOperatorWords.begin();
  return static_cast<Operator>(place % std::ssize(kOperatorWords));
}

constexpr bool is_comparison(Operator op) {
  return op >= Operator::kLess && op <= Operator::kGreaterEq;
}

constexpr bool is_division(Operator op) { return op >= Operator::kQuotient; }

constexpr size_t arity_of(Operator op) {
  using enum Operator;
  return is_comparison(op) || (op >= kSum && op <= kProduct) || is_division(op) ? 2 : 1;
}

}  // namespace margay

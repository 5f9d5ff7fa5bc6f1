// Where a quantifier over types may stand.
#pragma once

#include <cstddef>
#include <cstdint>

#include "trusted/tptp/lexer.h"

namespace margay::tptp {

// The sign of a subformula, as long as only connectives and universal quantifiers enclose it.
// There, a universal quantifier over types can move to the front of the formula.
enum class PrenexSign : int8_t { kNegative = -1, kNone = 0, kPositive = 1 };

constexpr PrenexSign opposite(PrenexSign sign) {
  return static_cast<PrenexSign>(-static_cast<int>(sign));
}

constexpr PrenexSign sign_of_operand(TokenKind connective, size_t index, PrenexSign sign) {
  switch (connective) {
    case TokenKind::kAnd:
    case TokenKind::kOr:
      return sign;
    case TokenKind::kImplies:
      return index == 0 ? opposite(sign) : sign;
    case TokenKind::kImpliedBy:
      return index == 0 ? sign : opposite(sign);
    case TokenKind::kIff:
    case TokenKind::kXor:
      return PrenexSign::kNone;
    default:
      return opposite(sign);
  }
}

}  // namespace margay::tptp

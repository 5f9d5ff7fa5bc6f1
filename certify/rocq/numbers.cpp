#include "certify/rocq/numbers.h"

#include <absl/strings/str_cat.h>

#include <algorithm>
#include <array>
#include <vector>

namespace margay {
namespace {

struct RocqOperator {
  Operator op;
  // By sort. Where one is empty, it is the general one of fields.v.
  std::array<std::string_view, 3> names;
};

// clang-format off
constexpr auto kRocqOperators = std::to_array<RocqOperator>({
    {Operator::kLess, {"Z.lt", "Qclt", "Rlt"}},
    {Operator::kLessEq, {"Z.le", "Qcle", "Rle"}},
    {Operator::kGreater, {"Z.gt", "TPTP.Qc_greater", "Rgt"}},
    {Operator::kGreaterEq, {"Z.ge", "TPTP.Qc_greatereq", "Rge"}},
    {Operator::kMinus, {"Z.opp", "Qcopp", "Ropp"}},
    {Operator::kSum, {"Z.add", "Qcplus", "Rplus"}},
    {Operator::kDifference, {"Z.sub", "Qcminus", "Rminus"}},
    {Operator::kProduct, {"Z.mul", "Qcmult", "Rmult"}},
    {Operator::kToReal, {"IZR", "TPTP.R_of_Qc", "@TPTP.same R"}},
    {Operator::kToRat, {"TPTP.Qc_of_Z", "@TPTP.same Qc", "TPTP.Qc_of_R"}},
    {Operator::kToInt, {"@TPTP.same Z"}},
    {Operator::kIsInt, {"@TPTP.always Z"}},
    {Operator::kIsRat, {"@TPTP.always Z", "@TPTP.always Qc", "TPTP.is_rat"}},
    {Operator::kAbs, {"Z.abs", "TPTP.Qc_abs", "Rabs"}},
    {Operator::kFloor, {"@TPTP.same Z"}},
    {Operator::kCeiling, {"@TPTP.same Z"}},
    {Operator::kTruncate, {"@TPTP.same Z"}},
    {Operator::kRound, {"@TPTP.same Z"}},
    {Operator::kQuotient, {"TPTP.Z_quotient", "Qcdiv", "Rdiv"}},
    {Operator::kQuotientE, {"TPTP.Z_quotient_e"}},
    {Operator::kQuotientT, {"Z.quot"}},
    {Operator::kQuotientF, {"Z.div"}},
    {Operator::kRemainderE, {"TPTP.Z_remainder_e"}},
    {Operator::kRemainderT, {"Z.rem"}},
    {Operator::kRemainderF, {"Z.modulo"}},
});

constexpr auto kRocqNumberWords = std::to_array<std::string_view>({
    "Z", "Qc", "R", "IZR", "Q2Qc", "Qclt", "Qcle", "Qcopp", "Qcplus", "Qcminus", "Qcmult", "Qcdiv",
    "Rlt", "Rle", "Rgt", "Rge", "Ropp", "Rplus", "Rminus", "Rmult", "Rdiv", "Rabs",
});
// clang-format on

}  // namespace

std::string rocq_number_type(NumberSort sort) {
  return std::string(kRocqNumberWords[static_cast<size_t>(sort)]);
}

std::span<const std::string_view> rocq_number_words() { return kRocqNumberWords; }

std::string rocq_arithmetic_symbol(const Signature& signature, Symbol symbol) {
  if (symbol->op != Operator::kNumeral) {
    const NumberSort sort = signature.sort_of(symbol->type->domain()).value();
    const std::string_view name = std::ranges::find(kRocqOperators, symbol->op, &RocqOperator::op)
                                      ->names[static_cast<size_t>(sort)];
    if (!name.empty()) return std::string(name);
    return absl::StrCat("TPTP.", std::string(word_of(symbol->op)),
                        sort == NumberSort::kReal ? " TPTP.reals" : " TPTP.rationals");
  }
  const Rational& value = symbol->value;
  const NumberSort sort = signature.sort_of(symbol->type).value();
  if (sort == NumberSort::kRational)
    return absl::StrCat("Q2Qc (", value.numerator().text(), " # ", value.denominator().text(), ")");
  const bool is_plain = value.is_whole() && value.sign() >= 0;
  return absl::StrCat(is_plain ? value.text() : "(" + value.text() + ")", "%",
                      rocq_number_type(sort));
}

}  // namespace margay

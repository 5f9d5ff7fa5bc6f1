#include "certify/lambdapi/number_definitions.h"

#include <absl/strings/str_cat.h>

#include "trusted/statement/number_meanings.h"

namespace margay {
namespace {

// One word, or in parentheses.
std::string binary_numeral(const mpz_class& value) {
  if (value == 0) return "𝟘";
  if (value < 0) return "(− " + binary_numeral(-value) + ")";
  const std::string digits = value.get_str(2);
  std::string text;
  for (size_t i = digits.size() - 1; i > 0; --i) text += digits[i] == '1' ? "(·1 " : "(·0 ";
  return text + "𝟙" + std::string(digits.size() - 1, ')');
}

}  // namespace

std::string definition_in_basis(const Signature& signature, Symbol symbol) {
  const auto sort = [&](Type type) {
    return std::string(name_in_basis(signature.sort_of(type).value()));
  };
  if (symbol->op != Operator::kNumeral) {
    return absl::StrCat("·", std::string(word_of(symbol->op)), " ", sort(symbol->type->domain()),
                        symbol->op == Operator::kQuotient ? " " + sort(symbol->type->result) : "");
  }
  const mpq_class value = symbol->value.exact();
  std::string real = binary_numeral(value.get_num());
  if (value.get_den() != 1)
    real = absl::StrCat("(", real, " × ⅟ ", binary_numeral(value.get_den()), ")");
  return absl::StrCat("↓ ", sort(symbol->type), " ", real);
}

}  // namespace margay

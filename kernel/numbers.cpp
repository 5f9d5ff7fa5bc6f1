#include "kernel/numbers.h"

#include <absl/strings/numbers.h>
#include <gmpxx.h>

#include <algorithm>
#include <cstdlib>

namespace margay {
namespace {

constexpr std::string_view kQuotientOfReals = "$quotient(";

mpz_class power_of_ten(size_t exponent) {
  mpz_class power;
  mpz_ui_pow_ui(power.get_mpz_t(), 10, exponent);
  return power;
}

// `text` is a numeral of TPTP. Nothing if it is far too large, or divides by zero.
std::optional<mpq_class> value_of_numeral(std::string text) {
  if (text.size() > 2 * kMostNumberBits) return {};
  if (text.starts_with(kQuotientOfReals)) {
    const size_t comma = text.find(',');
    const auto top = value_of_numeral(text.substr(0, comma).substr(kQuotientOfReals.size()));
    const auto bottom = value_of_numeral(text.substr(comma + 1, text.size() - comma - 2));
    return *top / *bottom;
  }
  if (text[0] == '+') text.erase(0, 1);
  int64_t exponent = 0;
  if (const size_t mark = text.find_first_of("eE"); mark != std::string::npos) {
    int32_t written = 0;
    if (!absl::SimpleAtoi(text.substr(mark + 1), &written)) return {};
    exponent = written;
    text.erase(mark);
  }
  if (const size_t point = text.find('.'); point != std::string::npos) {
    text.erase(point, 1);
    exponent -= static_cast<int64_t>(text.size() - point);
  }
  mpq_class value(text, 10);
  const auto places = static_cast<size_t>(std::abs(exponent));
  if (value.get_den() == 0 || places > 2 * kMostNumberBits) return {};
  (exponent < 0 ? value.get_den() : value.get_num()) *= power_of_ten(places);
  value.canonicalize();
  return value;
}

std::string real_spelling(const mpq_class& value) {
  mpz_class rest = value.get_den();
  size_t places = 1;
  for (const int prime : {2, 5}) {
    const mpz_class factor = prime;
    places = std::max<size_t>(places,
                              mpz_remove(rest.get_mpz_t(), rest.get_mpz_t(), factor.get_mpz_t()));
  }
  if (rest != 1) {
    return std::string(kQuotientOfReals) + value.get_num().get_str() + ".0," +
           value.get_den().get_str() + ".0)";
  }
  const mpz_class scaled = abs(value.get_num()) * power_of_ten(places) / value.get_den();
  std::string digits = scaled.get_str();
  if (digits.size() <= places) digits.insert(0, places + 1 - digits.size(), '0');
  digits.insert(digits.size() - places, ".");
  return value < 0 ? "-" + digits : digits;
}

}  // namespace

std::optional<NumberSort> number_sort(const Problem& problem, Type type) {
  if (std::ranges::count(problem.number_types, type->constructor) == 0) return {};
  if (type->constructor->name == "$int") return NumberSort::kInteger;
  return type->constructor->name == "$rat" ? NumberSort::kRational : NumberSort::kReal;
}

std::optional<ArithmeticMeaning> arithmetic_meaning(const Problem& problem,
                                                    const Declaration& declaration) {
  if (declaration.notation != Notation::kBuiltIn) return {};
  Type type = declaration.type;
  const std::optional<NumberSort> sort =
      number_sort(problem, type->is_arrow() ? type->domain() : type);
  if (!sort) return {};
  if (type->is_arrow()) return ArithmeticMeaning{*sort, declaration.name.substr(1)};
  const std::optional<mpq_class> value = value_of_numeral(declaration.name);
  const auto fits = [](const mpz_class& part) {
    return mpz_sizeinbase(part.get_mpz_t(), 2) <= kMostNumberBits;
  };
  if (!value || !fits(value->get_num()) || !fits(value->get_den())) return {};
  return ArithmeticMeaning{*sort, value->get_str()};
}

std::string tptp_spelling(const ArithmeticMeaning& meaning) {
  if (!meaning.is_numeral()) return "$" + meaning.word;
  if (meaning.sort == NumberSort::kReal) return real_spelling(mpq_class(meaning.word, 10));
  const bool needs_denominator =
      meaning.sort == NumberSort::kRational && meaning.word.find('/') == std::string::npos;
  return needs_denominator ? meaning.word + "/1" : meaning.word;
}

}  // namespace margay

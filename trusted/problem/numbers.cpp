#include "trusted/problem/numbers.h"

#include <absl/strings/numbers.h>
#include <gmpxx.h>

#include <algorithm>
#include <cstdlib>
#include <new>

namespace margay {
namespace {

constexpr std::string_view kQuotientOfReals = "$quotient(";

mpz_class power_of_ten(size_t exponent) {
  mpz_class power;
  mpz_ui_pow_ui(power.get_mpz_t(), 10, exponent);
  return power;
}

// `text` is a numeral of TPTP. Nothing if it is far too large.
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

void* reallocate(void* block, size_t /*old_bytes*/, size_t bytes) {
  while (true) {
    if (void* memory = std::realloc(block, bytes)) return memory;
    const std::new_handler make_room = std::get_new_handler();
    if (make_room == nullptr) throw std::bad_alloc();
    make_room();
  }
}

}  // namespace

std::optional<std::string> numeral_value(const std::string& numeral) {
  const std::optional<mpq_class> value = value_of_numeral(numeral);
  const auto fits = [](const mpz_class& part) {
    return mpz_sizeinbase(part.get_mpz_t(), 2) <= kMostNumberBits;
  };
  if (!value || !fits(value->get_num()) || !fits(value->get_den())) return {};
  return value->get_str();
}

bool is_plain_integer(std::string_view text) {
  if (text == "0") return true;
  if (text.starts_with('-')) text.remove_prefix(1);
  return !text.empty() && text[0] != '0' && text.find_first_not_of("0123456789") == text.npos;
}

std::optional<NumberSort> number_sort(const Problem& problem, const TypeConstructor* type) {
  if (std::ranges::count(problem.number_types, type) == 0) return {};
  if (type->name == "$int") return NumberSort::kInteger;
  return type->name == "$rat" ? NumberSort::kRational : NumberSort::kReal;
}

std::optional<ArithmeticMeaning> arithmetic_meaning(const Problem& problem,
                                                    const Declaration& declaration) {
  if (declaration.notation != Notation::kBuiltIn) return {};
  Type type = declaration.type;
  const std::optional<NumberSort> sort =
      number_sort(problem, (type->is_arrow() ? type->domain() : type)->constructor);
  if (!sort) return {};
  if (type->is_arrow()) return ArithmeticMeaning{*sort, declaration.name.substr(1)};
  const std::optional<std::string> value = numeral_value(declaration.name);
  if (!value) return {};
  return ArithmeticMeaning{*sort, *value};
}

void make_gmp_report_exhausted_memory() {
  mp_set_memory_functions([](size_t bytes) { return reallocate(nullptr, 0, bytes); }, reallocate,
                          nullptr);
}

}  // namespace margay

// What the numerals and arithmetic symbols of a problem mean.
#pragma once

#include <cstddef>
#include <cstdint>
#include <optional>
#include <string>

#include "trusted/problem/problem.h"

namespace margay {

// A number whose numerator or denominator has more bits than this is left uninterpreted.
inline constexpr size_t kMostNumberBits = 4096;

enum class NumberSort : uint8_t { kInteger, kRational, kReal };

struct ArithmeticMeaning {
  NumberSort sort;   // Of a numeral, or of the arguments of a function or predicate.
  std::string word;  // A fraction in lowest terms, such as -3 or 1/2; or a name, such as sum.

  bool is_numeral() const { return word[0] < 'a'; }
};

// A numeral of TPTP as a fraction in lowest terms. Nothing if it is too large.
std::optional<std::string> numeral_value(const std::string& numeral);
// An integer in its shortest spelling, so that no two such texts have one value.
bool is_plain_integer(std::string_view text);

std::optional<NumberSort> number_sort(const Problem& problem, const TypeConstructor* type);
std::optional<ArithmeticMeaning> arithmetic_meaning(const Problem& problem,
                                                    const Declaration& declaration);

// GMP would abort. After this it calls the new-handler, or else throws std::bad_alloc.
void make_gmp_report_exhausted_memory();

}  // namespace margay

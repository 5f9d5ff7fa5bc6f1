#include "kernel/numeral_spelling.h"

#include <gmpxx.h>

#include <algorithm>

namespace margay {
namespace {

std::string real_spelling(const mpq_class& value) {
  mpz_class rest = value.get_den();
  size_t places = 1;
  for (const int prime : {2, 5}) {
    const mpz_class factor = prime;
    places = std::max<size_t>(places,
                              mpz_remove(rest.get_mpz_t(), rest.get_mpz_t(), factor.get_mpz_t()));
  }
  if (rest != 1) {
    return "$quotient(" + value.get_num().get_str() + ".0," + value.get_den().get_str() + ".0)";
  }
  mpz_class scale;
  mpz_ui_pow_ui(scale.get_mpz_t(), 10, places);
  const mpz_class scaled = abs(value.get_num()) * scale / value.get_den();
  std::string digits = scaled.get_str();
  if (digits.size() <= places) digits.insert(0, places + 1 - digits.size(), '0');
  digits.insert(digits.size() - places, ".");
  return value < 0 ? "-" + digits : digits;
}

}  // namespace

std::string tptp_spelling(const ArithmeticMeaning& meaning) {
  if (!meaning.is_numeral()) return "$" + meaning.word;
  if (meaning.sort == NumberSort::kReal) return real_spelling(mpq_class(meaning.word, 10));
  const bool needs_denominator =
      meaning.sort == NumberSort::kRational && meaning.word.find('/') == std::string::npos;
  return needs_denominator ? meaning.word + "/1" : meaning.word;
}

}  // namespace margay

#include "trusted/statement/number_meanings.h"

#include <gmpxx.h>

#include <array>
#include <string>

namespace margay {
namespace {

check::Term binary(const mpz_class& value, check::Terms& terms) {
  if (value == 0) return terms.symbol("𝟘");
  if (value < 0) return terms.apply(terms.symbol("−"), {binary(-value, terms)});
  check::Term numeral = terms.symbol("𝟙");
  for (size_t place = mpz_sizeinbase(value.get_mpz_t(), 2) - 1; place-- > 0;) {
    const bool digit = mpz_tstbit(value.get_mpz_t(), place) == 1;
    numeral = terms.apply(terms.symbol(digit ? "·1" : "·0"), {numeral});
  }
  return numeral;
}

}  // namespace

std::string_view name_in_basis(NumberSort sort) {
  constexpr std::array kNames = {"ℤ", "ℚ", "ℝ"};
  return kNames[static_cast<size_t>(sort)];
}

check::Term meaning_in_basis(const ArithmeticMeaning& meaning, check::Terms& terms) {
  const check::Term sort = terms.symbol(name_in_basis(meaning.sort));
  if (!meaning.is_numeral()) {
    const check::Term operation =
        terms.apply(terms.symbol_with_own_name("·" + meaning.word), {sort});
    if (meaning.word != "quotient") return operation;
    return terms.apply(operation,
                       {meaning.sort == NumberSort::kInteger ? terms.symbol("ℚ") : sort});
  }
  const mpq_class value(meaning.word, 10);
  check::Term real = binary(value.get_num(), terms);
  if (value.get_den() != 1) {
    const check::Term inverse = terms.apply(terms.symbol("⅟"), {binary(value.get_den(), terms)});
    real = terms.apply(terms.symbol("×"), {real, inverse});
  }
  return terms.apply(terms.symbol("↓"), {sort, real});
}

}  // namespace margay

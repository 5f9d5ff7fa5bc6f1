#include "calculus/ground_arithmetic.h"

#include <gmpxx.h>

#include "trusted/problem/numbers.h"

namespace margay {
namespace {

mpq_class floor_of(const mpq_class& x) {
  mpq_class result;
  mpz_fdiv_q(result.get_num_mpz_t(), x.get_num_mpz_t(), x.get_den_mpz_t());
  return result;
}

mpq_class ceiling_of(const mpq_class& x) { return -floor_of(-x); }
mpq_class truncation_of(const mpq_class& x) { return x < 0 ? ceiling_of(x) : floor_of(x); }

// A half goes to the even neighbour.
mpq_class rounding_of(const mpq_class& x) {
  const mpq_class up = floor_of(x + mpq_class(1, 2));
  return x.get_den() == 2 && up.get_num() % 2 != 0 ? up - 1 : up;
}

std::optional<mpq_class> unary_value(std::string_view name, const mpq_class& x) {
  if (name == "uminus") return -x;
  if (name == "abs") return abs(x);
  if (name == "floor" || name == "to_int") return floor_of(x);
  if (name == "ceiling") return ceiling_of(x);
  if (name == "truncate") return truncation_of(x);
  if (name == "round") return rounding_of(x);
  if (name == "to_rat" || name == "to_real") return x;
  return {};
}

std::optional<mpq_class> binary_value(std::string_view name, const mpq_class& x,
                                      const mpq_class& y) {
  if (name == "sum") return x + y;
  if (name == "difference") return x - y;
  if (name == "product") return x * y;
  const bool is_remainder = name.starts_with("remainder");
  if (y == 0 || !(is_remainder || name.starts_with("quotient"))) return {};
  const mpq_class exact = x / y;
  if (name == "quotient") return exact;
  // The Euclidean quotient is the one whose remainder is not negative.
  const mpq_class whole = name.ends_with("_t")            ? truncation_of(exact)
                          : name.ends_with("_e") && y < 0 ? ceiling_of(exact)
                                                          : floor_of(exact);
  return is_remainder ? mpq_class(x - whole * y) : whole;
}

}  // namespace

std::optional<bool> decide_predicate(std::string_view name, std::span<const std::string> numbers) {
  const mpq_class x(numbers.front(), 10);
  const mpq_class y(numbers.back(), 10);
  if (name == "less") return x < y;
  if (name == "lesseq") return x <= y;
  if (name == "greater") return x > y;
  if (name == "greatereq") return x >= y;
  if (name == "is_int") return x.get_den() == 1;
  if (name == "is_rat") return true;
  return {};
}

std::optional<std::string> compute_function(std::string_view name,
                                            std::span<const std::string> numbers) {
  const mpq_class x(numbers[0], 10);
  const std::optional<mpq_class> value =
      numbers.size() == 1 ? unary_value(name, x) : binary_value(name, x, mpq_class(numbers[1], 10));
  if (!value || mpz_sizeinbase(value->get_num_mpz_t(), 2) > kMostNumberBits ||
      mpz_sizeinbase(value->get_den_mpz_t(), 2) > kMostNumberBits) {
    return {};
  }
  return value->get_str();
}

}  // namespace margay

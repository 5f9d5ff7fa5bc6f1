#include "trusted/check/operators.h"

#include <algorithm>
#include <string>

namespace margay::check {
namespace {

constexpr size_t kMaxDigits = 5000;

using Rounding = void (*)(mpz_ptr, mpz_srcptr, mpz_srcptr);

Number whole(Rounding rounding, const Number& x) {
  mpz_class result;
  rounding(result.get_mpz_t(), x.get_num_mpz_t(), x.get_den_mpz_t());
  return result;
}

Number nearest(const Number& x) {
  const Number below = whole(mpz_fdiv_q, x);
  const int side = cmp(2 * (x - below), 1);
  return side > 0 || (side == 0 && mpz_odd_p(below.get_num_mpz_t())) ? below + 1 : below;
}

Number euclidean(const Number& x, const Number& y) {
  return sgn(y) * whole(mpz_fdiv_q, x / abs(y));
}

using In = const Number&;

struct Row {
  std::string_view name;
  Operator type;  // a result of 0 is the sort of the arguments
  Number (*value)(In x, In y);
  bool divides = false;
};

// clang-format off
constexpr Row kOperators[] = {
    {"less", {2, 'o'}, [](In x, In y) { return Number(x < y); }},
    {"lesseq", {2, 'o'}, [](In x, In y) { return Number(x <= y); }},
    {"greater", {2, 'o'}, [](In x, In y) { return Number(x > y); }},
    {"greatereq", {2, 'o'}, [](In x, In y) { return Number(x >= y); }},
    {"is_int", {1, 'o'}, [](In x, In) { return Number(x.get_den() == 1); }},
    {"is_rat", {1, 'o'}, [](In, In) { return Number(1); }},
    {"uminus", {1}, [](In x, In) { return Number(-x); }},
    {"abs", {1}, [](In x, In) { return Number(abs(x)); }},
    {"sum", {2}, [](In x, In y) { return Number(x + y); }},
    {"difference", {2}, [](In x, In y) { return Number(x - y); }},
    {"product", {2}, [](In x, In y) { return Number(x * y); }},
    {"quotient", {2}, [](In x, In y) { return Number(x / y); }, true},
    {"quotient_e", {2}, euclidean, true},
    {"quotient_t", {2}, [](In x, In y) { return whole(mpz_tdiv_q, x / y); }, true},
    {"quotient_f", {2}, [](In x, In y) { return whole(mpz_fdiv_q, x / y); }, true},
    {"remainder_e", {2}, [](In x, In y) { return Number(x - y * euclidean(x, y)); }, true},
    {"remainder_t", {2}, [](In x, In y) { return Number(x - y * whole(mpz_tdiv_q, x / y)); }, true},
    {"remainder_f", {2}, [](In x, In y) { return Number(x - y * whole(mpz_fdiv_q, x / y)); }, true},
    {"floor", {1}, [](In x, In) { return whole(mpz_fdiv_q, x); }},
    {"ceiling", {1}, [](In x, In) { return whole(mpz_cdiv_q, x); }},
    {"truncate", {1}, [](In x, In) { return whole(mpz_tdiv_q, x); }},
    {"round", {1}, [](In x, In) { return nearest(x); }},
    {"to_int", {1, 'Z'}, [](In x, In) { return whole(mpz_fdiv_q, x); }},
    {"to_rat", {1, 'Q'}, [](In x, In) { return x; }},
    {"to_real", {1, 'R'}, [](In x, In) { return x; }},
};
// clang-format on

const Row* find_row(std::string_view name) {
  const Row* row = std::ranges::find(kOperators, name, &Row::name);
  return row == std::end(kOperators) ? nullptr : row;
}

std::optional<mpz_class> read_digits(std::string_view text) {
  if (text.empty() || text.size() > kMaxDigits ||
      text.find_first_not_of("0123456789") != text.npos) {
    return {};
  }
  return mpz_class(std::string(text), 10);
}

}  // namespace

std::optional<Number> read_number(std::string_view text, char sort) {
  constexpr std::string_view kOver = "÷";
  const bool is_negative = text.starts_with('-');
  if (is_negative) text.remove_prefix(1);
  const size_t over = sort == 'Z' ? text.npos : text.find(kOver);
  const auto top = read_digits(text.substr(0, over));
  const auto bottom = read_digits(over == text.npos ? "1" : text.substr(over + kOver.size()));
  if (!top || !bottom || *bottom == 0) return {};
  return Number(Number(is_negative ? -*top : *top) / *bottom);
}

std::optional<Operator> find_operator(std::string_view name, char sort) {
  const Row* row = find_row(name);
  if (!row) return {};
  if (name == "quotient" && sort == 'Z') return Operator{2, 'Q'};
  return Operator{row->type.arity, row->type.result ? row->type.result : sort};
}

std::optional<Number> apply_operator(std::string_view name, const std::vector<Number>& arguments) {
  const Row* row = find_row(name);
  if (!row || arguments.size() != row->type.arity || (row->divides && arguments[1] == 0)) return {};
  Number value = row->value(arguments.front(), arguments.back());
  const size_t digits =
      mpz_sizeinbase(value.get_num_mpz_t(), 10) + mpz_sizeinbase(value.get_den_mpz_t(), 10);
  if (digits > kMaxDigits) return {};
  return value;
}

}  // namespace margay::check

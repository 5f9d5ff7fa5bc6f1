// TPTP's numbers and its operators on them. A sort is Z, Q or R, or o for truth values.
#pragma once

#include <gmpxx.h>

#include <optional>
#include <string_view>
#include <vector>

namespace margay::check {

using Number = mpq_class;

struct Operator {
  size_t arity;
  char result;
};

// An integer, or unless the sort is Z, two with ÷ between them.
std::optional<Number> read_number(std::string_view text, char sort);

// On arguments of `sort`.
std::optional<Operator> find_operator(std::string_view name, char sort);

// A truth value is 0 or 1. Nothing if the value is not specified, or is beyond the checker's limit.
std::optional<Number> apply_operator(std::string_view name, const std::vector<Number>& arguments);

}  // namespace margay::check

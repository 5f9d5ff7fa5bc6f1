// TPTP's arithmetic functions and predicates, computed exactly.
#pragma once

#include <optional>
#include <span>
#include <string>
#include <string_view>

namespace margay {

// The name is without its dollar sign, and numbers are fractions in lowest terms. Both give nothing
// for a name of the other kind.
std::optional<bool> decide_predicate(std::string_view name, std::span<const std::string> numbers);
// Nothing, too, for a division by zero and for a result that is too large.
std::optional<std::string> compute_function(std::string_view name,
                                            std::span<const std::string> numbers);

}  // namespace margay

// What only the spelling of a question tells.
#pragma once

#include <cstddef>
#include <optional>
#include <string_view>

namespace margay {

// Where the input's variables of one `?` end is lost in an Expression. This finds the list that
// starts with the variable `first`, and counts its members. Nothing if there is none.
std::optional<size_t> size_of_existential_list(std::string_view text, std::string_view first);

}  // namespace margay

// Reading the tables that are built into the program, a line or a field at a time.
#pragma once

#include <algorithm>
#include <string_view>

namespace margay {

// What comes before the first `separator`, or all of `text`. Both are removed from it.
inline std::string_view take_until(std::string_view& text, char separator) {
  const std::string_view field = text.substr(0, text.find(separator));
  text.remove_prefix(std::min(field.size() + 1, text.size()));
  return field;
}

}  // namespace margay

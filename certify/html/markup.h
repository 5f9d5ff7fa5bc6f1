// Text within HTML and SVG. All that comes from a user goes through escaped().
#pragma once

#include <cstddef>
#include <string>
#include <string_view>

namespace margay::html {

// Safe as the content of an element, and as the value of a quoted attribute.
std::string escaped(std::string_view text);

// `text` in at most `columns` characters, of which the last is … if some are left out.
std::string clipped(const std::string& text, size_t columns);

}  // namespace margay::html

// A person has to read problem.lp, so the text must show as it is checked. A terminal escape can
// redraw one premise as another, and a bidirectional override can turn one around.
#pragma once

#include <cstddef>
#include <string_view>

namespace margay::check {

// The place of the first thing in `text` that is not UTF-8, or is a control, format or invisible
// character; npos if there is none. Tabs, LF and CRLF are allowed.
size_t find_hidden_character(std::string_view text);

// Throws a Fault, with its line, if find_hidden_character() finds something.
void expect_no_hidden_character(std::string_view text);

// Throws a Fault if `token` has what does no harm in a comment but misleads in a formula: a space
// outside ASCII, or a letter that is written from right to left and so moves its neighbours.
void expect_no_misleading_character(std::string_view token, int line);

}  // namespace margay::check

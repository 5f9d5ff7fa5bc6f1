// Files as editors and browsers save them.
#pragma once

#include <string>
#include <string_view>

namespace margay::tptp {

// Turns UTF-16 and UTF-32 into UTF-8, and drops a byte-order mark. Other bytes stay as they are:
// outside comments and quotes TPTP is ASCII, so a legacy code page needs no guessing.
std::string decode(std::string bytes);

// What the decoded `text` is, such as "a web page", if it plainly is not TPTP; otherwise empty.
std::string_view foreign_format(std::string_view text);

// The length of the non-ASCII space that `text` starts with, or 0.
size_t unusual_space_length(std::string_view text);

// Whether `text` starts with a word processor's quotation mark.
bool starts_with_typographic_quote(std::string_view text);

// The length of the multi-byte UTF-8 character that `text` starts with, or 0.
size_t utf8_length(std::string_view text);

}  // namespace margay::tptp

// A status as output that programs read: TPTP comments, with exactly one status line.
#pragma once

#include <string>
#include <string_view>

#include "trusted/problem/status.h"

namespace margay {

// Harnesses search the whole output for these words, so no quoted text may hold them. Nor may it
// hold a character for which --check would refuse the output.
std::string without_szs_words(std::string_view line);

// What an SZS line calls the file at `path`: its name, without its folder and ".p".
std::string szs_name(std::string_view path);

// `text` as TPTP comments, none of which can be mistaken for an SZS line.
std::string as_comments(std::string_view text);

// The status line, and then `message` as comments.
std::string status_text(Status status, const std::string& name, std::string_view message);

}  // namespace margay

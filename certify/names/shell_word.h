// A path within a command that is shown for the user to run.
#pragma once

#include <absl/strings/ascii.h>
#include <absl/strings/str_cat.h>
#include <absl/strings/str_replace.h>

#include <algorithm>
#include <string>
#include <string_view>

namespace margay {

inline std::string as_shell_word(const std::string& path) {
  const std::string word = path.starts_with('-') ? "./" + path : path;
  const bool plain = std::all_of(word.begin(), word.end(), [](char letter) {
    return absl::ascii_isalnum(letter) ||
           std::string_view("/._+-").find(letter) != std::string::npos;
  });
  return plain ? word : absl::StrCat("'", absl::StrReplaceAll(word, {{"'", "'\\''"}}), "'");
}

}  // namespace margay

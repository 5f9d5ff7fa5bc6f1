#include "trusted/verdict/szs_text.h"

#include <absl/strings/str_cat.h>
#include <absl/strings/str_replace.h>

#include <algorithm>

#include "trusted/check/characters.h"

namespace margay {

std::string without_szs_words(std::string_view line) {
  std::string text = absl::StrReplaceAll(
      std::string(line), {{"SZS status", "SZS_status"}, {"SZS output", "SZS_output"}});
  std::ranges::replace(text, '\n', '?');
  for (size_t at = 0, skip = 0; skip != text.npos; at += skip) {
    skip = check::find_hidden_character(std::string_view(text).substr(at));
    if (skip != text.npos) text[at + skip] = '?';
  }
  return text;
}

std::string szs_name(std::string_view path) {
  if (path == "-") return "stdin";
  while (path.ends_with('/')) path.remove_suffix(1);
  path.remove_prefix(path.rfind('/') + 1);
  if (path.ends_with(".p")) path.remove_suffix(2);
  return path.empty() ? "margay" : without_szs_words(path);
}

std::string as_comments(std::string_view text) {
  std::string comments;
  while (!text.empty()) {
    const size_t end = std::min(text.find('\n'), text.size());
    absl::StrAppend(&comments, "% ", without_szs_words(text.substr(0, end)), "\n");
    text.remove_prefix(std::min(end + 1, text.size()));
  }
  return comments;
}

std::string status_text(Status status, const std::string& name, std::string_view message) {
  return absl::StrCat("% SZS status ", std::string(name_of(status)), " for ", name, "\n",
                      as_comments(message));
}

}  // namespace margay

#include "certify/html/markup.h"

#include <absl/strings/str_replace.h>

#include "certify/explain/explanation.h"
#include "certify/explain/vocabulary.h"

namespace margay::html {

std::string escaped(std::string_view text) {
  return absl::StrReplaceAll(
      explain::visible(text),
      {{"&", "&amp;"}, {"<", "&lt;"}, {">", "&gt;"}, {"\"", "&quot;"}, {"'", "&#39;"}});
}

std::string clipped(const std::string& text, size_t columns) {
  if (explain::columns_of(text) <= columns) return text;
  size_t end = 0;
  for (size_t kept = 1; kept < columns; ++kept) {
    ++end;
    while ((text[end] & 0xC0) == 0x80) ++end;
  }
  return text.substr(0, end) + "…";
}

}  // namespace margay::html

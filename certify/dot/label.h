// Any text as the label of a node or an edge.
#pragma once

#include <string>
#include <string_view>

namespace margay {

// `text` as the inside of a quoted label, broken into lines at its spaces.
inline std::string dot_label(std::string_view text) {
  constexpr size_t kLineWidth = 56;
  std::string label;
  size_t column = 0;
  for (const char c : text) {
    if (c == ' ' && column >= kLineWidth) {
      label += "\\n";
      column = 0;
      continue;
    }
    if (c == '"' || c == '\\') label += '\\';
    label += c;
    if (c == '&') label += "amp;";
    column += (c & 0xC0) != 0x80;
  }
  return label;
}

}  // namespace margay

// What every part of the checker throws when it refuses.
#pragma once

#include <string>
#include <string_view>

namespace margay::check {

struct Fault {
  std::string reason;
  int line = 0;  // 0 stands for the line on which the current command starts
};

// Certificate text inside a reason: quoted, short, and harmless to a terminal.
inline std::string quote(std::string_view text) {
  constexpr size_t kLongest = 400;
  std::string quoted = "`";
  for (const unsigned char byte : text) {
    const bool starts_character = (byte & 0xC0) != 0x80;
    if (quoted.size() > kLongest && starts_character) return quoted + "…`";
    quoted += byte < ' ' || byte == 0x7F ? '?' : static_cast<char>(byte);
  }
  return quoted + "`";
}

}  // namespace margay::check

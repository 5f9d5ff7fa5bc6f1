// The text of one file, and messages that point into it.
#pragma once

#include <cstdint>
#include <string>
#include <string_view>

#include "trusted/tptp/input_failure.h"

namespace margay::tptp {

struct Source {
  std::string_view name;
  std::string text;  // Decoded, and without a zero byte.
  const Source* includer = nullptr;
  uint32_t included_at = 0;

  // "file:line:column".
  std::string position(uint32_t offset) const;

  // The position and `message`, the line with a caret, the hint if there is one, and the chain of
  // includes.
  InputFailure failure(Status status, uint32_t offset, std::string_view message,
                       std::string_view hint = {}) const;
  [[noreturn]] void fail(Status status, uint32_t offset, std::string_view message,
                         std::string_view hint = {}) const {
    throw failure(status, offset, message, hint);
  }
};

// `text` in quotes for a message: shortened, and safe to show on a terminal.
std::string quoted(std::string_view text);

// `text` with a question mark for each control character and each byte that is not UTF-8.
std::string printable(std::string_view text);

}  // namespace margay::tptp

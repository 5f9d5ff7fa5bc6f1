#include "trusted/tptp/source.h"

#include <absl/strings/str_cat.h>

#include <algorithm>

#include "trusted/tptp/encoding.h"

namespace margay::tptp {
namespace {

constexpr size_t kExcerptReach = 80;  // Bytes of a long line shown on each side of the caret.

size_t line_start(std::string_view text, size_t offset) {
  return text.substr(0, offset).find_last_of("\r\n") + 1;
}

// Lines end in LF, CRLF or CR.
size_t line_number(std::string_view text, size_t offset) {
  size_t line = 1;
  for (size_t i = 0; i < offset; ++i) {
    line += text[i] == '\r' || (text[i] == '\n' && (i == 0 || text[i - 1] != '\r'));
  }
  return line;
}

size_t character_count(std::string_view text) {
  size_t count = 0;
  for (; !text.empty(); ++count) text.remove_prefix(std::max<size_t>(utf8_length(text), 1));
  return count;
}

size_t column_number(std::string_view text, size_t offset) {
  const size_t start = line_start(text, offset);
  return character_count(text.substr(start, offset - start)) + 1;
}

std::string excerpt_with_caret(std::string_view text, size_t offset) {
  const size_t start = line_start(text, offset);
  const size_t end = std::min(text.find_first_of("\r\n", offset), text.size());
  const size_t from = offset - std::min(offset - start, kExcerptReach);
  const size_t to = std::min(end, offset + kExcerptReach);
  const std::string before =
      absl::StrCat(from > start ? "..." : "", printable(text.substr(from, offset - from)));
  const std::string number = absl::StrCat(line_number(text, offset));
  return absl::StrCat("  ", number, " | ", before, printable(text.substr(offset, to - offset)),
                      to < end ? "..." : "", "\n  ", std::string(number.size(), ' '), " | ",
                      std::string(character_count(before), ' '), "^");
}

}  // namespace

std::string printable(std::string_view text) {
  std::string shown;
  while (!text.empty()) {
    const size_t length = utf8_length(text);
    const auto byte = static_cast<uint8_t>(text[0]);
    if (length > 0) {
      const bool is_control = byte == 0xC2 && static_cast<uint8_t>(text[1]) < 0xA0;
      shown += is_control ? "?" : text.substr(0, length);
    } else {
      shown += byte == '\t' ? ' ' : byte < ' ' || byte >= 0x7F ? '?' : text[0];
    }
    text.remove_prefix(std::max<size_t>(length, 1));
  }
  return shown;
}

std::string quoted(std::string_view text) {
  constexpr size_t kLongest = 200;
  return absl::StrCat("'", printable(text.substr(0, kLongest)), text.size() > kLongest ? "..." : "",
                      "'");
}

std::string Source::position(uint32_t offset) const {
  return absl::StrCat(printable(name), ":", line_number(text, offset), ":",
                      column_number(text, offset));
}

InputFailure Source::failure(Status status, uint32_t offset, std::string_view message,
                             std::string_view hint) const {
  std::string report = position(offset);
  report += status == Status::kInappropriate ? ": unsupported: " : ": error: ";
  report.append(message).append("\n").append(excerpt_with_caret(text, offset));
  if (!hint.empty()) report.append("\n  hint: ").append(hint);
  for (const Source* file = this; file->includer != nullptr; file = file->includer) {
    report += "\n  included from " + file->includer->position(file->included_at);
  }
  return InputFailure(status, report,
                      {std::string(message), std::string(name), line_number(text, offset),
                       column_number(text, offset)});
}

}  // namespace margay::tptp

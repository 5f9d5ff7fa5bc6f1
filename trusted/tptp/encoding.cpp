#include "trusted/tptp/encoding.h"

#include <algorithm>
#include <array>
#include <cstdint>
#include <span>

namespace margay::tptp {
namespace {

using namespace std::string_view_literals;

struct WideEncoding {
  size_t width;
  bool big_endian;

  uint32_t unit(std::string_view bytes, size_t index) const {
    uint32_t value = 0;
    for (size_t i = 0; i < width; ++i) {
      value = value << 8 |
              static_cast<uint8_t>(bytes[index * width + (big_endian ? i : width - 1 - i)]);
    }
    return value;
  }

  // A byte-order mark, or else ASCII text in the first two units.
  bool fits(std::string_view bytes) const {
    if (bytes.size() >= width && unit(bytes, 0) == 0xFEFF) return true;
    const auto is_text = [](uint32_t code) { return code >= '\t' && code < 0x7F; };
    return bytes.size() >= 2 * width && is_text(unit(bytes, 0)) && is_text(unit(bytes, 1));
  }
};

void append_utf8(std::string& text, uint32_t code) {
  constexpr std::array<uint32_t, 4> kLeads = {0, 0xC0, 0xE0, 0xF0};
  // A replacement character could make two names one. A zero gets the file refused as binary.
  if (code > 0x10FFFF) code = 0;
  const int trailing = (code >= 0x80) + (code >= 0x800) + (code >= 0x10000);
  text += static_cast<char>(kLeads[trailing] | code >> (6 * trailing));
  for (int i = trailing; i-- > 0;) text += static_cast<char>(0x80 | (code >> (6 * i) & 0x3F));
}

std::string to_utf8(std::string_view bytes, WideEncoding encoding) {
  const size_t count = bytes.size() / encoding.width;
  std::string text;
  text.reserve(count);
  for (size_t i = 0; i < count; ++i) {
    uint32_t code = encoding.unit(bytes, i);
    if (code >> 10 == 0x36 && i + 1 < count && encoding.unit(bytes, i + 1) >> 10 == 0x37) {
      code = 0x10000 + ((code & 0x3FF) << 10 | (encoding.unit(bytes, ++i) & 0x3FF));
    }
    append_utf8(text, code);
  }
  return text;
}

size_t matching_prefix_length(std::string_view text, std::span<const std::string_view> prefixes) {
  for (const std::string_view prefix : prefixes) {
    if (text.starts_with(prefix)) return prefix.size();
  }
  return 0;
}

}  // namespace

std::string decode(std::string bytes) {
  // UTF-32 goes first, since its little-endian mark starts with that of UTF-16.
  for (const WideEncoding encoding : {WideEncoding{4, false}, {4, true}, {2, false}, {2, true}}) {
    if (encoding.fits(bytes)) {
      bytes = to_utf8(bytes, encoding);
      break;
    }
  }
  if (bytes.starts_with("\uFEFF")) bytes.erase(0, 3);
  if (bytes.ends_with('\x1A')) bytes.pop_back();  // The end-of-file mark of DOS.
  return bytes;
}

std::string_view foreign_format(std::string_view text) {
  constexpr std::array kArchives = {"\x1F\x8B"sv, "PK\x03\x04"sv, "BZh"sv, "\xFD\x37zXZ"sv};
  if (matching_prefix_length(text, kArchives) > 0) return "a compressed binary file";
  if (text.starts_with("%PDF-")) return "a PDF document";
  if (text.starts_with("{\\rtf")) return "a rich text document";
  if (text.find('\0') != std::string_view::npos) return "a binary file";
  text.remove_prefix(std::min(text.find_first_not_of(" \t\r\n"), text.size()));
  const bool opens_tag =
      text.size() > 1 && text[0] == '<' && (text[1] == '!' || text[1] == '?' || text[1] >= 'A');
  return opens_tag ? "a web page (HTML or XML)" : "";
}

size_t unusual_space_length(std::string_view text) {
  constexpr std::array kSpaces = {"\u00A0"sv, "\xA0"sv,   "\u2002"sv, "\u2003"sv, "\u2007"sv,
                                  "\u2009"sv, "\u200A"sv, "\u200B"sv, "\u2028"sv, "\u2029"sv,
                                  "\u202F"sv, "\u3000"sv, "\uFEFF"sv};
  return matching_prefix_length(text, kSpaces);
}

bool starts_with_typographic_quote(std::string_view text) {
  // The last four are those of Windows-1252.
  constexpr std::array kQuotes = {"‘"sv, "’"sv, "‚"sv,    "“"sv,    "”"sv,    "„"sv,   "«"sv,
                                  "»"sv, "´"sv, "\x91"sv, "\x92"sv, "\x93"sv, "\x94"sv};
  return matching_prefix_length(text, kQuotes) > 0;
}

size_t utf8_length(std::string_view text) {
  const auto lead = static_cast<uint8_t>(text.empty() ? 0 : text[0]);
  if (lead < 0xC2 || lead > 0xF4) return 0;
  const size_t length = 2 + (lead >= 0xE0) + (lead >= 0xF0);
  const auto continues = [](char byte) { return (byte & 0xC0) == 0x80; };
  const bool whole =
      text.size() >= length && std::ranges::all_of(text.substr(1, length - 1), continues);
  return whole ? length : 0;
}

}  // namespace margay::tptp

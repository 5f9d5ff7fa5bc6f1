#include "trusted/check/characters.h"

#include <algorithm>
#include <cstdint>
#include <cstdio>
#include <optional>
#include <span>
#include <string>

#include "trusted/check/fault.h"

namespace margay::check {
namespace {

struct CodeRange {
  char32_t first;
  char32_t last;
};

// clang-format off
// Unicode 15's categories Cc, Cf, Zl and Zp, and its default ignorable code points. In order.
constexpr CodeRange kHiddenCodes[] = {
    {0x00, 0x1F}, {0x7F, 0x9F}, {0xAD, 0xAD}, {0x34F, 0x34F}, {0x600, 0x605}, {0x61C, 0x61C},
    {0x6DD, 0x6DD}, {0x70F, 0x70F}, {0x890, 0x891}, {0x8E2, 0x8E2}, {0x115F, 0x1160},
    {0x17B4, 0x17B5}, {0x180B, 0x180F}, {0x200B, 0x200F}, {0x2028, 0x202E}, {0x2060, 0x206F},
    {0x3164, 0x3164}, {0xFE00, 0xFE0F}, {0xFEFF, 0xFEFF}, {0xFFA0, 0xFFA0}, {0xFFF0, 0xFFFB},
    {0x110BD, 0x110BD}, {0x110CD, 0x110CD}, {0x13430, 0x1343F}, {0x1BCA0, 0x1BCA3},
    {0x1D173, 0x1D17A}, {0xE0000, 0xE0FFF}};

// Spaces, the blank Braille pattern, and the blocks of right-to-left scripts. In order.
constexpr CodeRange kMisleadingCodes[] = {
    {0xA0, 0xA0}, {0x590, 0x8FF}, {0x1680, 0x1680}, {0x2000, 0x200A}, {0x202F, 0x202F},
    {0x205F, 0x205F}, {0x2800, 0x2800}, {0x3000, 0x3000}, {0xFB1D, 0xFDFF}, {0xFE70, 0xFEFE},
    {0x10800, 0x10FFF}, {0x1E800, 0x1EFFF}};
// clang-format on

bool is_among(std::span<const CodeRange> ranges, char32_t code) {
  const auto range = std::ranges::lower_bound(ranges, code, {}, &CodeRange::last);
  return range != ranges.end() && range->first <= code;
}

struct Character {
  char32_t code;
  size_t bytes;
};

// None if `text` starts with ill-formed UTF-8.
std::optional<Character> first_character(std::string_view text) {
  const uint8_t lead = text[0];
  if (lead < 0x80) return Character{lead, 1};
  const size_t length = lead >= 0xF0 ? 4 : lead >= 0xE0 ? 3 : 2;
  if (lead < 0xC0 || lead > 0xF4 || text.size() < length) return std::nullopt;
  char32_t code = lead & (0x7F >> length);
  for (const uint8_t byte : text.substr(1, length - 1)) {
    if ((byte & 0xC0) != 0x80) return std::nullopt;
    code = code << 6 | (byte & 0x3F);
  }
  const bool is_overlong = code < (length == 2 ? 0x80 : length == 3 ? 0x800 : 0x10000);
  const bool is_surrogate = code >= 0xD800 && code <= 0xDFFF;
  if (is_overlong || is_surrogate || code > 0x10FFFF) return std::nullopt;
  return Character{code, length};
}

size_t find_among(std::span<const CodeRange> ranges, std::string_view text) {
  for (size_t at = 0; at < text.size();) {
    const uint8_t byte = text[at];
    if ((byte >= ' ' && byte <= '~') || byte == '\t' || byte == '\n' ||
        (byte == '\r' && text.substr(at).starts_with("\r\n"))) {
      ++at;
      continue;
    }
    const std::optional<Character> character = first_character(text.substr(at));
    if (!character || is_among(ranges, character->code)) return at;
    at += character->bytes;
  }
  return text.npos;
}

[[noreturn]] void refuse_first_character(std::string_view text, const char* reason, int line) {
  const std::optional<Character> character = first_character(text);
  if (!character) throw Fault{"the text is not UTF-8", line};
  char name[16];
  std::snprintf(name, sizeof name, "U+%04X ", static_cast<unsigned>(character->code));
  throw Fault{std::string(name) + reason, line};
}

}  // namespace

size_t find_hidden_character(std::string_view text) { return find_among(kHiddenCodes, text); }

void expect_no_hidden_character(std::string_view text) {
  const size_t at = find_hidden_character(text);
  if (at == text.npos) return;
  refuse_first_character(text.substr(at),
                         "is a control or invisible character, which could disguise the text",
                         1 + static_cast<int>(std::ranges::count(text.substr(0, at), '\n')));
}

void expect_no_misleading_character(std::string_view token, int line) {
  const size_t at = find_among(kMisleadingCodes, token);
  if (at == token.npos) return;
  refuse_first_character(token.substr(at),
                         "is a space or a right-to-left character, which could disguise a name",
                         line);
}

}  // namespace margay::check

#include "prover/question/wording.h"

#include <absl/strings/ascii.h>

#include <algorithm>
#include <vector>

namespace margay {
namespace {

size_t length_through(std::string_view text, std::string_view closing, size_t from) {
  const size_t at = text.find(closing, from);
  return at == std::string_view::npos ? text.size() : at + closing.size();
}

size_t length_of_token(std::string_view text) {
  if (text[0] == '%') return length_through(text, "\n", 1);
  if (text.starts_with("/*")) return length_through(text, "*/", 2);
  size_t end = 1;
  if (text[0] == '\'' || text[0] == '"') {
    while (end < text.size() && text[end] != text[0]) end += text[end] == '\\' ? 2 : 1;
    return std::min(end + 1, text.size());
  }
  const auto is_in_word = [](char c) { return absl::ascii_isalnum(c) || c == '_'; };
  while (is_in_word(text[0]) && end < text.size() && is_in_word(text[end])) ++end;
  return end;
}

// Words, quotations and single signs.
std::vector<std::string_view> tokens_of(std::string_view text) {
  std::vector<std::string_view> tokens;
  while (!text.empty()) {
    const std::string_view token = text.substr(0, length_of_token(text));
    text.remove_prefix(token.size());
    const bool is_comment = token[0] == '%' || token.starts_with("/*");
    if (!is_comment && !absl::ascii_isspace(token[0])) tokens.push_back(token);
  }
  return tokens;
}

int nesting_of(std::string_view token) {
  return int{token == "(" || token == "["} - int{token == ")" || token == "]"};
}

size_t members_of_list(const std::vector<std::string_view>& tokens, size_t first) {
  size_t members = 1;
  int depth = 0;
  for (size_t i = first; i < tokens.size() && depth >= 0; ++i) {
    depth += nesting_of(tokens[i]);
    if (depth == 0 && tokens[i] == ",") ++members;
  }
  return members;
}

}  // namespace

std::optional<size_t> size_of_existential_list(std::string_view text, std::string_view first) {
  const std::vector<std::string_view> tokens = tokens_of(text);
  std::optional<size_t> size;
  int depth = 0;
  int depth_of_list = 0;
  for (size_t i = 0; i + 2 < tokens.size(); ++i) {
    depth += nesting_of(tokens[i]);
    // A list before an implication's arrow, and outside its brackets, is in a hypothesis.
    if (tokens[i] == "=" && tokens[i + 1] == ">" && depth <= depth_of_list) size.reset();
    if (!size && tokens[i] == "?" && tokens[i + 1] == "[" && tokens[i + 2] == first) {
      size = members_of_list(tokens, i + 2);
      depth_of_list = depth;
    }
    if (size) depth_of_list = std::min(depth_of_list, depth);
  }
  return size;
}

}  // namespace margay

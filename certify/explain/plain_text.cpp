#include "certify/explain/plain_text.h"

#include <absl/strings/str_cat.h>
#include <absl/strings/str_split.h>

#include <algorithm>

namespace margay::explain {
namespace {

constexpr size_t kTextWidth = 98;
constexpr size_t kWidestAlignedStatement = 52;

// `margin` and then `text`, which is broken at spaces. Further rows are indented a little more.
std::string wrapped(const std::string& margin, const std::string& text) {
  const size_t indent = margin.empty() ? 0 : margin.size() + 2;
  std::string rows = margin;
  size_t column = margin.size();
  bool is_first = true;
  for (const auto piece : absl::StrSplit(text, ' ')) {
    const std::string word(piece);
    if (!std::exchange(is_first, false)) {
      const bool fits = column + 1 + columns_of(word) <= kTextWidth;
      rows += fits ? " " : "\n" + std::string(indent, ' ');
      column = fits ? column + 1 : indent;
    }
    rows += word;
    column += columns_of(word);
  }
  return rows + "\n";
}

// After the short statements, but not so far right that many reasons have no room.
size_t column_of_reasons(const std::vector<Line>& lines, size_t room) {
  size_t column = 0;
  std::vector<size_t> reasons;
  for (const Line& line : lines) {
    reasons.push_back(columns_of(line.reason.text()) + 2);
    const size_t width = columns_of(line.statement.text());
    if (width <= kWidestAlignedStatement) column = std::max(column, width);
  }
  if (reasons.empty()) return 0;
  std::ranges::sort(reasons);
  return std::min(column + 2, room - std::min(room, reasons[reasons.size() * 9 / 10]));
}

std::string rows_of(const Line& line, const std::string& margin, size_t reason_column) {
  const std::string statement = line.statement.text();
  const std::string reason = "[" + line.reason.text() + "]";
  const std::string blank(margin.size() + 2, ' ');
  const auto fits = [&](size_t column) {
    return margin.size() + column + columns_of(reason) <= kTextWidth;
  };
  const size_t start = std::max(fits(reason_column) ? reason_column : 0, columns_of(statement) + 2);
  std::string rows;
  if (fits(start)) {
    rows = absl::StrCat(margin, statement, std::string(start - columns_of(statement), ' '), reason,
                        "\n");
  } else {
    rows = wrapped(margin, statement) + wrapped(blank, reason);
  }
  for (const std::string& note : line.notation) rows += wrapped(blank, "where " + note);
  return rows;
}

}  // namespace

std::string plain_text(const Explanation& explanation) {
  std::string text = explanation.model;
  for (const std::string& sentence : explanation.preface) text += wrapped("", sentence);
  const size_t digits = std::to_string(explanation.lines.size()).size();
  const size_t reason_column = column_of_reasons(explanation.lines, kTextWidth - digits - 2);
  for (size_t i = 0; i < explanation.lines.size(); ++i) {
    const std::string number = std::to_string(i + 1);
    const std::string margin = std::string(digits - number.size(), ' ') + number + ". ";
    text += rows_of(explanation.lines[i], margin, reason_column);
  }
  return text + wrapped("", explanation.conclusion);
}

}  // namespace margay::explain

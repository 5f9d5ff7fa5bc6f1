#include "certify/explain/explanation.h"

#include <algorithm>

namespace margay::explain {

Prose& Prose::add(Kind kind, std::string text) {
  if (!text.empty()) spans_.push_back({kind, std::move(text)});
  return *this;
}

Prose& Prose::append(const Prose& more) {
  spans_.insert(spans_.end(), more.spans_.begin(), more.spans_.end());
  return *this;
}

Prose& Prose::list(const std::vector<Prose>& items) {
  for (size_t i = 0; i < items.size(); ++i) {
    if (i > 0) words(i + 1 == items.size() ? " and " : ", ");
    append(items[i]);
  }
  return *this;
}

Prose& Prose::references(std::vector<LineNumber> lines) {
  constexpr size_t kShortestRange = 4;
  std::ranges::sort(lines);
  lines.erase(std::unique(lines.begin(), lines.end()), lines.end());
  std::vector<Prose> items;
  for (size_t first = 0; first < lines.size();) {
    size_t end = first + 1;
    while (end < lines.size() && lines[end] == lines[end - 1] + 1) ++end;
    items.emplace_back().reference(lines[first]);
    const bool is_range = end - first >= kShortestRange;
    if (is_range) items.back().words("–").reference(lines[end - 1]);
    first = is_range ? end : first + 1;
  }
  return list(items);
}

std::string Prose::text() const {
  std::string all;
  for (const Span& span : spans_) all += span.text;
  return all;
}

size_t columns_of(const std::string& text) {
  return std::ranges::count_if(text, [](char byte) { return (byte & 0xC0) != 0x80; });
}

}  // namespace margay::explain

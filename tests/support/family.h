// Texts that come in any size, for tests of how a cost grows.
#pragma once

#include <absl/strings/str_cat.h>

#include <functional>
#include <string>

namespace margay {

using Family = std::function<std::string(int)>;

inline std::string joined(int count, const char* separator, const Family& part) {
  std::string text;
  for (int i = 0; i < count; ++i) absl::StrAppend(&text, i == 0 ? "" : separator, part(i));
  return text;
}

inline std::string numbered(const char* prefix, int count, const char* separator = ",") {
  return joined(count, separator, [&](int i) { return absl::StrCat(prefix, i); });
}

}  // namespace margay

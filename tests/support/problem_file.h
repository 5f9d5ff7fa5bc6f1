// A test's problem, whose header may set options of the search.
#pragma once

#include <doctest/doctest.h>

#include <filesystem>
#include <fstream>
#include <sstream>
#include <string>

namespace margay {

class ProblemFile {
 public:
  explicit ProblemFile(const std::filesystem::path& path) {
    std::ifstream file(path);
    REQUIRE(file.is_open());
    std::ostringstream content;
    content << file.rdbuf();
    text_ = content.str();
  }

  const std::string& text() const { return text_; }
  // What follows `label` on its line, or `fallback`.
  std::string header(const std::string& label, const std::string& fallback = "") const {
    const size_t found = text_.find(label);
    if (found == std::string::npos) return fallback;
    const size_t start = found + label.size();
    return text_.substr(start, text_.find('\n', start) - start);
  }
  std::string strategy() const { return header("% Strategy : ", "default"); }

 private:
  std::string text_;
};

}  // namespace margay

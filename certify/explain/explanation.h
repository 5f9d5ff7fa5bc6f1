// An answer as it is told to a person. This is only data, which plain text and the page both show.
#pragma once

#include <cstddef>
#include <cstdint>
#include <string>
#include <utility>
#include <vector>

namespace margay::explain {

// Lines are numbered from 1.
using LineNumber = size_t;

// Words, with formulas and the numbers of lines among them.
class Prose {
 public:
  enum class Kind : uint8_t { kWords, kFormula, kReference };
  struct Span {
    Kind kind;
    std::string text;
  };

  Prose& words(std::string text) { return add(Kind::kWords, std::move(text)); }
  Prose& formula(std::string text) { return add(Kind::kFormula, std::move(text)); }
  Prose& reference(LineNumber line) { return add(Kind::kReference, std::to_string(line)); }
  Prose& append(const Prose& more);
  // As in "a, b and c".
  Prose& list(const std::vector<Prose>& items);
  // In ascending order, with each long run as a range.
  Prose& references(std::vector<LineNumber> lines);

  const std::vector<Span>& spans() const { return spans_; }
  bool empty() const { return spans_.empty(); }
  std::string text() const;

 private:
  Prose& add(Kind kind, std::string text);

  std::vector<Span> spans_;
};

// A step of the calculus. Its label is its line's number and its place there, such as "7.2".
struct Inference {
  std::string label;
  std::string rule;
  std::string conclusion;  // Cut short with … if it is long.
  std::vector<std::string> premises;
};

struct Line {
  enum class Kind : uint8_t { kPremise, kSupposition, kNewName, kStep, kConclusion };

  Kind kind = Kind::kStep;
  Prose statement;
  Prose reason;
  std::vector<std::string> notation;  // The abbreviations that it is the first to use.
  std::vector<LineNumber> cited;      // Ascending, and all before this line.
  std::vector<Inference> inferences;
  size_t unlisted_inferences = 0;
};

struct Explanation {
  std::vector<std::string> preface;  // How to read the notation.
  std::string model;                 // As tables. Empty for a proof.
  std::vector<Line> lines;
  std::string conclusion;
};

// How many columns UTF-8 text takes, at one for each character.
size_t columns_of(const std::string& text);

}  // namespace margay::explain

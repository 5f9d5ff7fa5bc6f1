// The answers that have been proved, without those that others make idle.
#pragma once

#include <cstdint>
#include <vector>

#include "prover/question/alternatives.h"

namespace margay {

struct ListedAnswer {
  // From the best to the worst.
  enum class Quality : uint8_t {
    kDefinite,
    kDefiniteWhereAsked,  // The alternatives differ only below the outermost ∃.
    kUnnamed,             // Likewise or definite, but a value is not in the input's words.
    kDisjunctive,
    kUnnamedDisjunctive,
  };

  Alternatives alternatives;
  Quality quality = Quality::kDefinite;

  bool has_bindings() const { return quality <= Quality::kDefiniteWhereAsked; }
  bool is_certain() const { return quality <= Quality::kUnnamed; }
};

class AnswerList {
 public:
  // Answers are told apart by their first `asked` values.
  AnswerList(Terms& terms, size_t asked) : terms_(terms), asked_(asked) {}

  bool empty() const { return answers_.empty(); }
  size_t count(ListedAnswer::Quality worst) const;
  bool is_news(const ListedAnswer& answer) const;
  // For each listed answer that is no longer than the ground `tuple`, the formula that the two are
  // the same. There is none where `tuple` differs in a numeral, which is as plain as can be.
  TermList equalities_with(TermSpan tuple) const;
  void add(ListedAnswer answer);

  // The best come first, and otherwise the earliest.
  std::vector<ListedAnswer> best(size_t most) const;

 private:
  bool makes_idle(const ListedAnswer& one, const ListedAnswer& other) const;

  Terms& terms_;
  size_t asked_;
  std::vector<ListedAnswer> answers_;
};

}  // namespace margay

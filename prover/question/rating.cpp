#include "prover/question/rating.h"

#include <algorithm>
#include <utility>

#include "prover/question/witness.h"

namespace margay {
namespace {

bool begin_alike(TermSpan one, TermSpan other, size_t count) {
  return std::ranges::equal(one.first(count), other.first(count));
}

}  // namespace

ListedAnswer rate(Terms& terms, const Alternatives& alternatives, const Question& question,
                  std::span<const InputFormula> input) {
  using enum ListedAnswer::Quality;
  ListedAnswer answer{renumbered(terms, alternatives)};
  bool is_certain = true;
  bool is_named = true;
  for (const TermSpan tuple : answer.alternatives) {
    is_certain &= begin_alike(tuple, answer.alternatives[0], question.asked());
    for (Term witness : tuple.first(question.asked()))
      is_named &= question.is_free_of_worlds(witness) && !has_own_choice(witness, input);
  }
  if (!is_certain) {
    answer.quality = is_named ? kDisjunctive : kUnnamedDisjunctive;
  } else if (!is_named) {
    answer.quality = kUnnamed;
  } else if (answer.alternatives.size() > 1) {
    answer.quality = kDefiniteWhereAsked;
  }
  return answer;
}

std::vector<Alternatives> certain_parts(const Alternatives& alternatives, size_t asked) {
  std::vector<Alternatives> parts;
  for (const TermList& tuple : alternatives) parts.push_back({tuple});
  for (const TermList& tuple : alternatives) {
    Alternatives alike = alternatives;
    std::erase_if(alike, [&](const TermList& other) { return !begin_alike(tuple, other, asked); });
    if (alike.size() > 1 && alike[0] == tuple) parts.push_back(std::move(alike));
  }
  return parts;
}

}  // namespace margay

#include "prover/question/answer_list.h"

#include <algorithm>
#include <utility>

namespace margay {

size_t AnswerList::count(ListedAnswer::Quality worst) const {
  return std::ranges::count_if(answers_,
                               [&](const ListedAnswer& answer) { return answer.quality <= worst; });
}

bool AnswerList::makes_idle(const ListedAnswer& one, const ListedAnswer& other) const {
  using enum ListedAnswer::Quality;
  if (one.has_bindings() && (other.quality == kUnnamed || other.quality == kUnnamedDisjunctive))
    return true;
  if (one.quality > other.quality) return false;
  if (!one.is_certain()) return one.alternatives == other.alternatives;
  const TermSpan general = TermSpan(one.alternatives[0]).first(asked_);
  return std::ranges::any_of(other.alternatives, [&](TermSpan tuple) {
    return is_instance(terms_, tuple.first(asked_), general);
  });
}

bool AnswerList::is_news(const ListedAnswer& answer) const {
  return std::ranges::none_of(answers_,
                              [&](const ListedAnswer& known) { return makes_idle(known, answer); });
}

TermList AnswerList::equalities_with(TermSpan tuple) const {
  TermList equalities;
  for (const ListedAnswer& known : answers_) {
    Term equality = nullptr;
    int64_t growth = 0;
    bool may_be_same = known.has_bindings();
    for (size_t i = 0; i < asked_ && may_be_same; ++i) {
      Term old_value = known.alternatives[0][i];
      Term new_value = tuple[i];
      if (old_value == new_value) continue;
      may_be_same = !new_value->is_numeral();
      growth += int64_t{new_value->size} - old_value->size;
      if (may_be_same) equality = terms_.conjoin(equality, terms_.equation(old_value, new_value));
    }
    if (may_be_same && equality != nullptr && growth >= 0) equalities.push_back(equality);
  }
  return equalities;
}

void AnswerList::add(ListedAnswer answer) {
  std::erase_if(answers_, [&](const ListedAnswer& known) { return makes_idle(answer, known); });
  const auto place = std::ranges::upper_bound(answers_, answer.quality, {}, &ListedAnswer::quality);
  answers_.insert(place, std::move(answer));
}

std::vector<ListedAnswer> AnswerList::best(size_t most) const {
  const auto chosen = std::span(answers_).first(std::min(most, answers_.size()));
  return {chosen.begin(), chosen.end()};
}

}  // namespace margay

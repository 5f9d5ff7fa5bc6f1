#include "certify/tstp/sharing.h"

#include <span>
#include <vector>

namespace margay {
namespace {

// In nodes. A name is one more thing for a reader to look up, so small terms go without.
constexpr uint32_t kSmallestShortenedTerm = 10'000;
constexpr uint32_t kSmallestNamedPart = 64;

// Stores the type of each loose de Bruijn index of `term` at that index.
void find_loose_types(Term term, uint32_t depth, std::span<Type> types) {
  if (term->loose_bound <= depth) return;
  if (term->kind == TermKind::kBound && term->index >= depth) {
    types[term->index - depth] = term->head()->type;
  }
  for (Term argument : term->arguments()) {
    find_loose_types(argument, depth + (term->is_lambda() ? 1 : 0), types);
  }
}

}  // namespace

Term TstpSharing::shorten(Term term) {
  if (term->size < kSmallestShortenedTerm) return term;
  parts_.clear();
  count_uses(term);
  return rebuild(term);
}

void TstpSharing::count_uses(Term term) {
  if (term->size < kSmallestNamedPart || ++parts_[term].uses > 1) return;
  for (Term argument : term->arguments()) count_uses(argument);
}

Term TstpSharing::rebuild(Term term) {
  if (term->size < kSmallestNamedPart) return term;
  Part& part = parts_.at(term);
  if (part.shortened != nullptr) return part.shortened;
  TermList arguments;
  for (Term argument : term->arguments()) arguments.push_back(rebuild(argument));
  part.shortened = terms_.with_arguments(term, arguments);
  if (part.uses > 1 && part.shortened->size >= kSmallestNamedPart) {
    part.shortened = abbreviate(part.shortened);
  }
  return part.shortened;
}

// The variables that are bound outside `term` become arguments of its name, like the free ones.
Term TstpSharing::abbreviate(Term term) {
  const uint32_t first = term->variable_bound;
  std::vector<Type> types(term->loose_bound, terms_.types().individual());
  find_loose_types(term, 0, types);
  TermList stand_ins;
  for (uint32_t i = term->loose_bound; i-- > 0;) {
    stand_ins.push_back(terms_.variable(first + i, types[i]));
  }
  Term name = symbols_.abbreviation(terms_.open(term, stand_ins));
  TermList arguments;
  for (Term variable : name->arguments()) {
    arguments.push_back(
        variable->index < first ? variable : terms_.bound(variable->index - first, variable->type));
  }
  return terms_.apply(name->head(), arguments);
}

}  // namespace margay

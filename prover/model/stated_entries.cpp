#include "prover/model/stated_entries.h"

#include <algorithm>

namespace margay::finder {
namespace {

bool is_object(Term term) {
  return term->has_proper_head() && term->symbol()->declaration->is_distinct_object;
}

void preset_entry(Term application, Term result, Grounder& grounder) {
  if (!is_object(result) || !application->has_proper_head() ||
      !std::ranges::all_of(application->arguments(), is_object)) {
    return;
  }
  SymbolicList arguments;
  for (Term argument : application->arguments()) arguments.push_back(grounder.value(argument));
  grounder.tables().preset(application->symbol(), arguments, grounder.value(result));
}

}  // namespace

void preset_stated_entries(std::span<const Term> requirements, Grounder& grounder) {
  for (Term formula : requirements) {
    if (!formula->is(Logic::kEquals)) continue;
    preset_entry(formula->argument(0), formula->argument(1), grounder);
    preset_entry(formula->argument(1), formula->argument(0), grounder);
  }
}

}  // namespace margay::finder
